"""How often neutral framing changes a suggestion's priority or code.

    python benchmarks/framing.py CALLS...

Each file is JSON Lines with a "narrative", and with an empty "accept" where the text cannot be coded.
The frames, in frames.txt, are model-written without sight of the corpus or the framing lists.
"""

import argparse
import json
from pathlib import Path

from callcode.serve import load

FRAMES = Path(__file__).with_name("frames.txt").read_text(encoding="utf-8").splitlines()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("calls", nargs="+", type=Path)
    files, engine = parser.parse_args().calls, load()
    for file in files:
        calls = map(json.loads, file.read_bytes().splitlines())
        narratives = [call["narrative"].rstrip(". ") + "." for call in calls if call.get("accept", True)]
        priorities = codes = sure = sure_priorities = 0
        for number, narrative in enumerate(narratives):
            plain = engine.suggest(narrative)
            framed = engine.suggest(FRAMES[number % len(FRAMES)].format(narrative))
            priorities += plain.priority != framed.priority
            codes += plain.code != framed.code
            sure += not plain.needs_review
            sure_priorities += not plain.needs_review and plain.priority != framed.priority
        count = len(narratives)
        print(
            f"{file.stem}: of {count} calls priority changes for {priorities / count:.1%} and the code for "
            f"{codes / count:.1%}; of {sure} confident ones, the priority for {sure_priorities / sure:.1%}"
        )


if __name__ == "__main__":
    main()
