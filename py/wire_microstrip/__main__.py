"""`python -m wire_microstrip` is the `wire-microstrip` command."""

from ._command import main

if __name__ == "__main__":
    main()
