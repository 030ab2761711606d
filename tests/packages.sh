#!/usr/bin/env bash
# Packs the tool and the libraries, and uses them as a user would: outside the checkout, in a path with spaces.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d "${TMPDIR:-/tmp}/metagen packages XXXXXX")
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$scratch"' EXIT

for project in Harness VgdlEngine LevelDesign MetaGenerator LevelLab; do
    dotnet pack "$root/src/$project" --output "$scratch/feed" --verbosity quiet
done

cd "$scratch"
dotnet tool install GvgaiMetaGen --tool-path tool --source "$scratch/feed" > /dev/null
metagen=$scratch/tool/metagen
export DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(readlink -f "$(command -v dotnet)")")}

"$metagen" generate snowman --evaluations 40 --seed 1 --out "a run" --json
"$metagen" replay snowman "a run/level.txt" "a run/solution.txt" --json | grep '"win"'
test -s "a run/level.png" -a -s "a run/report.html"
"$metagen" compare thinice --generators designer,random --evaluations 4 --repeats 1 --final-tests 1 --out "an experiment" > /dev/null
platform=$("$metagen" entry --out "an entry" --json | sed -E 's/.*"platform": ?"([^"]*)".*/\1/')
grep -q "class LevelGenerator" "an entry/metagen/LevelGenerator.java"

# A build for a named platform runs by itself. It ends when its input closes, so that stays open until it has answered.
"$metagen" entry --out "an entry" --package team42 --platform "$platform" > /dev/null
coproc search { env -i "an entry/team42/runtime/$platform/metagen-entry" "$(($(date +%s) + 600))000" 1; }
{ grep . "$root/games/thinice.txt"; echo; } >&"${search[1]}"
read -r answer <&"${search[0]}"
kill "$search_PID"
[[ $answer == level*end ]]

exec 3< <(exec "$metagen" serve --port 0 --json)
server=$!
read -r listening <&3
port=${listening//[^0-9:]/}
exec 4<> "/dev/tcp/127.0.0.1/${port##*:}"
printf 'GET /index.html HTTP/1.0\r\n\r\n' >&4
grep -c '<title>GvgaiMetaGen' <&4 > /dev/null

# The samples, against the packed libraries. They go into a cache of their own, so that no earlier build of this version stands in for them.
sample() {
    local name=$1 package=$2
    shift 2
    mkdir "$name sample"
    cp "$root/samples/$name/Program.cs" "$name sample"
    cat > "$name sample/Sample.csproj" << EOF
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>../cache</RestorePackagesPath>
    <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
    <RestoreFallbackFolders>$others</RestoreFallbackFolders>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="GvgaiMetaGen.$package" Version="$("$metagen" --version)" />
  </ItemGroup>
</Project>
EOF
    dotnet run --project "$name sample" -- "$@" | tail -n 4
}

# Other people's packages have been fetched for the build already.
others=$scratch/others
mkdir "$others"
find "${NUGET_PACKAGES:-$HOME/.nuget/packages}" -mindepth 1 -maxdepth 1 ! -iname 'gvgaimetagen*' -exec ln -s {} "$others" \;

sample OwnGenerator MetaGenerator "$root/games/thinice.txt"
sample OwnExperiment LevelLab "$root/games/thinice.txt" "$scratch/own experiment"
grep -q '^thinice,shuffler,2,' "own experiment/report/quality.csv"
test -s "own experiment/shuffler/report/range.svg"
ls cache/gvgaimetagen.{vgdlengine,metagenerator,levellab}/*/lib/net10.0/*.xml > /dev/null
