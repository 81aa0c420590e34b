//! Numbers and containers.
