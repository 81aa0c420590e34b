//! Each way to get pyerr and to use it, tried on an installed copy outside the checkout.

mod consumers;
mod curtain;
mod dynamic;
mod packages;
mod sandbox;
mod sources;
mod tools;
