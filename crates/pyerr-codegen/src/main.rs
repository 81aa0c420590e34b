//! What `cargo xtask codegen [--check]` runs.

fn main() -> anyhow::Result<()> {
    let check = match std::env::args().nth(1).as_deref() {
        None => false,
        Some("--check") => true,
        Some(other) => anyhow::bail!("unknown argument `{other}`: the only option is `--check`"),
    };
    pyerr_codegen::run(&pyerr_toolchain::workspace::root(), check)
}
