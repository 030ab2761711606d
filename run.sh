#!/usr/bin/env bash
# Runs metagen from the caller's folder, after building it if the sources are newer than the build.
set -euo pipefail

script=${BASH_SOURCE[0]}
while [ -L "$script" ]; do
    target=$(readlink "$script")
    case $target in
        /*) script=$target ;;
        *) script=$(dirname "$script")/$target ;;
    esac
done
root=$(CDPATH='' cd -- "$(dirname "$script")" && pwd)
program=$root/artifacts/bin/Harness/release/metagen.dll
stamp=$root/artifacts/run.stamp

if ! command -v dotnet > /dev/null; then
    echo "run.sh: dotnet is not on the PATH. Install the .NET 10 SDK." >&2
    exit 2
fi

# Folders count too: their time changes when a file in them is deleted or renamed.
stale() {
    [ ! -f "$program" ] || [ ! -f "$stamp" ] ||
        [ -n "$(find "$root/src" "$root/games" "$root/examples/platformer" "$root"/Directory.*.props -newer "$stamp" -print -quit)" ]
}

build() {
    stale || return 0
    echo "Building metagen..." >&2
    # The stamp bears the time at which the build began, so an edit made meanwhile is not missed.
    rm -f "$stamp"
    touch "$stamp.new"
    local log
    if ! log=$(cd "$root" && dotnet build src/Harness -c Release --nologo -v quiet --disable-build-servers 2>&1 < /dev/null 9>&-); then
        printf '%s\nrun.sh: the build failed.\n' "$log" >&2
        exit 2
    fi
    mv "$stamp.new" "$stamp"
}

if stale; then
    mkdir -p "$root/artifacts"
    (
        # One build at a time. The system drops the lock when its holder ends, however it ends.
        if command -v flock > /dev/null; then
            flock 9
        else
            perl -e 'open(my $lock, ">&=", 9) or die $!; flock($lock, 2) or die $!'
        fi
        build
    ) 9> "$root/artifacts/run.lock"
fi

exec dotnet "$program" "$@"
