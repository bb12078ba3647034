// Search quotes each page it finds by fetching it, which file:// does not allow.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;
