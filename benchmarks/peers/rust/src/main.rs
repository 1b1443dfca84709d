//! The jobs of src/library-work.js, with the Rust mrrc crate. Usage: mrrc-peer fields|title INPUT.mrc

use mrrc::{MarcReader, Record};
use std::{env, error::Error, time::Instant};

fn count_values(record: &Record) -> usize {
    record.control_fields_iter().count() + record.fields().map(|field| field.subfields.len()).sum::<usize>()
}

fn count_title_subfields(record: &Record) -> usize {
    record.get_field("245").map_or(0, |field| field.subfields.len())
}

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().collect();
    let work = if args[1] == "title" { count_title_subfields } else { count_values };
    let start = Instant::now();
    let mut reader = MarcReader::from_path(&args[2])?;
    let mut check = 0;
    while let Some(record) = reader.read_record()? {
        check += work(&record);
    }
    println!("{{\"check\": {check}, \"seconds\": {}}}", start.elapsed().as_secs_f64());
    Ok(())
}
