"""Commands that make the site, the course kit and the PDF from the chapters."""
