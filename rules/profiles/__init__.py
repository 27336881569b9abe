"""An agency's codes and decision table: loading, checking, lookup and translation."""
