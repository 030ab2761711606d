#!/usr/bin/env python3
"""A level generator for `metagen compare --generators exec:PROGRAM`: a walled room with a few of the game's characters in it."""
import os
import random
import re
import sys


def read_mapping(path):
    """The sprites of each character of the game's LevelMapping."""
    with open(path, encoding="utf-8-sig", errors="replace") as game:
        section = re.split(r"SpriteSet|InteractionSet|TerminationSet", game.read().split("LevelMapping")[1])[0]
    return {symbol: sprites.split("#")[0].split() for symbol, sprites in re.findall(r"^\s*(\S)\s*>(.*)$", section, re.MULTILINE)}


def make_level(mapping, draws):
    width, height = map(int, os.environ.get("METAGEN_SIZE", "11x7").split("x"))
    pieces = sorted(set(mapping) - set("Aw."))
    inside = ["A"] + [piece for piece in pieces for _ in range(draws.randint(1, 2))]
    inside += ["." if "." in mapping else " "] * ((width - 2) * (height - 2) - len(inside))
    draws.shuffle(inside)
    rows = ["w" + "".join(inside[y * (width - 2):(y + 1) * (width - 2)]) + "w" for y in range(height - 2)]
    return ["w" * width, *rows, "w" * width]


if __name__ == "__main__":
    characters = read_mapping(sys.argv[1])
    for seed in sys.stdin:
        # The empty line ends the level. Without the flush, metagen would wait for it in vain.
        print(*make_level(characters, random.Random(int(seed))), "", sep="\n", flush=True)
