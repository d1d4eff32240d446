//! The `relspec` command.

fn main() -> std::process::ExitCode {
    relspec::internals::main()
}
