"""The consultation page and the HTTP API. Nothing that is said is stored or logged."""
