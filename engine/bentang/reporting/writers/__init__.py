"""One module a format. Each makes its file from a laid-out document."""
