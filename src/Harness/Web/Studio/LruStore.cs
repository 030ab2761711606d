using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Harness.Web.Studio;

/// <summary>Things that the page refers to by an id that nobody can guess. When it is full, the one unused for longest goes.</summary>
internal sealed class LruStore<T>(string kind, int capacity, Func<T, bool>? mayGo = null)
{
    private readonly OrderedDictionary<string, T> _items = [];

    public List<T> All
    {
        get
        {
            lock (_items)
            {
                return [.. _items.Values];
            }
        }
    }

    public string Add(T item)
    {
        string id = RandomNumberGenerator.GetHexString(24, lowercase: true);
        lock (_items)
        {
            if (_items.Count >= capacity && _items.FirstOrDefault(entry => mayGo?.Invoke(entry.Value) ?? true).Key is { } oldest)
            {
                _items.Remove(oldest);
            }

            _items[id] = item;
        }

        return id;
    }

    /// <param name="id">Its id.</param>
    /// <param name="keep">False to remove it.</param>
    public T Take(string id, bool keep = true)
    {
        lock (_items)
        {
            return !_items.Remove(id, out T? item)
                ? throw new HttpError(StatusCodes.Status404NotFound, $"there is no such {kind}, or it is no longer kept")
                : keep ? _items[id] = item
                : item;
        }
    }
}
