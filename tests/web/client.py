import html
import re

import httpx


class Client(httpx.Client):
    """Asks for pages as a browser with no scripts would."""

    def words(self, path="", **query):
        return words_of(self.get(path, params=query or None))

    def link(self, path, pattern):
        """The address on a page that matches a pattern."""
        found = re.findall(r'(?:href|action)="([^"]*)"', self.get(path).text)
        address = next(one for one in map(html.unescape, found) if re.search(pattern, one))
        return self.base_url.join(address)


def words_of(response):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())
