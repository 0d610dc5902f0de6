//! `fant man` and `fant completions`, both made from the definition of the command line.

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use super::console;

/// One page, with a section for each subcommand.
pub fn man_page(command: Command) -> Result<()> {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    let mut page = Vec::new();
    let man = Man::new(command.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_description_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut page = String::from_utf8(page)?
        + &verbatim("EXAMPLES", &command.get_after_help().cloned().unwrap_or_default().to_string());
    for subcommand in command.get_subcommands_mut() {
        let help = subcommand.clone().term_width(72).render_help().to_string();
        page += &verbatim(&format!("FANT {}", subcommand.get_name().to_uppercase()), &help);
    }
    console::print(page)
}

fn verbatim(heading: &str, text: &str) -> String {
    let lines = text.lines().map(|line| format!("\\&{}\n", line.replace('\\', "\\e").replace('-', "\\-")));
    format!(".SH \"{heading}\"\n.nf\n{}.fi\n", lines.collect::<String>())
}

pub fn completions(shell: Shell, mut command: Command) -> Result<()> {
    // Into memory first, because clap_complete panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "fant", &mut script);
    console::print(String::from_utf8(script)?)
}
