"""Commands that make the site, the course kit and the PDF from the chapters."""

import sys
from typing import Any

# Where this package is installed, jsonschema, and so nbformat, takes seconds to import.
# It checks a format that notebooks do not use. None makes its import fail at once.
_modules: dict[str, Any] = sys.modules
_modules.setdefault("rfc3987_syntax", None)
