"""The archive in a browser: pages that only ask and show."""
