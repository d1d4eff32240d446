//! Writes the parser's operator rules and, with the `suite` feature, lists `spec/` and `cases/` for embedding.

#[path = "src/syntax/generate.rs"]
mod generate;

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(out.join("grammar.rs"), generate::parser_source())?;
    if std::env::var_os("CARGO_FEATURE_SUITE").is_none() {
        return Ok(());
    }
    let root = PathBuf::from(std::env::var("CARGO_MANIFEST_DIR")?);
    let mut listing = String::from("&[\n");
    for folder in ["spec", "cases"] {
        println!("cargo::rerun-if-changed={folder}");
        for entry in walkdir::WalkDir::new(root.join(folder)).sort_by_file_name() {
            let path = entry?.into_path();
            if path.extension().is_some_and(|ending| ["md", "yaml", "yml"].iter().any(|known| ending == *known)) {
                let name = path.strip_prefix(&root)?.to_string_lossy().replace('\\', "/");
                writeln!(listing, "({name:?}, include_str!({path:?})),")?;
            }
        }
    }
    listing.push(']');
    std::fs::write(out.join("suite.rs"), listing)?;
    Ok(())
}
