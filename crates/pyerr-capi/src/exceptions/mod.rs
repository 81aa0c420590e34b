//! Exception objects.
