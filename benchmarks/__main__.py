"""Run the engine's benchmarks."""

from .engine import main

if __name__ == "__main__":
    main()
