using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace LevelLab.Runs;

/// <summary>Seeds for the parts of an experiment or a data set. Stored ones go on with these, so the formula is fixed.</summary>
internal static class NamedSeed
{
    /// <summary>It follows from a part's name, and not from its place among the others, so that the whole can grow.</summary>
    public static int Of(int seed, string name)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"{seed}/{name}"));
        return BinaryPrimitives.ReadInt32LittleEndian(SHA256.HashData(text));
    }
}
