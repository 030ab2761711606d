#!/usr/bin/env bash
# Packs the tool and the libraries, and uses them as a user would: outside the checkout, in a path with spaces.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d "${TMPDIR:-/tmp}/metagen packages XXXXXX")
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$scratch"' EXIT

for project in Harness VgdlEngine LevelDesign MetaGenerator; do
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
"$metagen" entry --out "an entry" > /dev/null
grep -q "class LevelGenerator" "an entry/metagen/LevelGenerator.java"

exec 3< <(exec "$metagen" serve --port 0 --json)
server=$!
read -r listening <&3
port=${listening//[^0-9:]/}
exec 4<> "/dev/tcp/127.0.0.1/${port##*:}"
printf 'GET /index.html HTTP/1.0\r\n\r\n' >&4
grep -c '<title>GvgaiMetaGen' <&4 > /dev/null

# The sample, against the packed libraries. They go into a cache of their own, so that no earlier build of this version stands in for them.
mkdir "a sample"
cp "$root/samples/OwnGenerator/Program.cs" "a sample"
cat > "a sample/Sample.csproj" << EOF
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>../cache</RestorePackagesPath>
    <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="GvgaiMetaGen.MetaGenerator" Version="$("$metagen" --version)" />
  </ItemGroup>
</Project>
EOF
dotnet run --project "a sample" -- "$root/games/thinice.txt" | tail -n 1
ls cache/gvgaimetagen.{vgdlengine,metagenerator}/*/lib/net10.0/*.xml > /dev/null
