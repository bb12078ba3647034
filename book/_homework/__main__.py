"""Write three nbgrader assignments whose orders and ratios are drawn from a seed."""

import argparse
import secrets
import sys
from pathlib import Path

from .course import WEEKS, write_course


def main(words: list[str] | None = None) -> None:
    """Write the course folder that the command line asks for."""
    parser = argparse.ArgumentParser(
        prog=f"python -m {__package__}", description=__doc__
    )
    parser.add_argument(
        "--seed",
        type=_seed,
        default=secrets.randbelow(10**12),
        help="a whole number that students cannot guess (default: a random one)",
    )
    parser.add_argument("--output", type=Path, help="the folder (default: course-SEED)")
    arguments = parser.parse_args(words)
    folder = arguments.output or Path(f"course-{arguments.seed}")
    print("Drawing the problems. The first run takes a minute, to compile.", flush=True)
    try:
        written = write_course(arguments.seed, folder)
    except OSError as error:
        sys.exit(f"Nothing was written. {error}")
    state = "now holds" if written else "already holds"
    print(f"{folder} {state} {', '.join(WEEKS)} for the seed {arguments.seed}.")
    print("To release the first, activate this environment, and in that folder run:")
    print("    nbgrader generate_assignment week1")


def _seed(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 30):
        raise argparse.ArgumentTypeError(
            f"{text[:40]!r} is not a whole number of up to 30 digits, such as 7"
        )
    return int(text)


if __name__ == "__main__":
    main()
