"""Derive and teach the mechanics of columns and struts."""
