"""Make a set: from a plan or a few options, for one student or a class."""
