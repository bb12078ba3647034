"""Check that a rerun of the book gives the published results. See docs/checking.md."""

import sys

# jsonschema would spend seconds on a grammar that no notebook needs.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
