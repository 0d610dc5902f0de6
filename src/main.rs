fn main() -> std::process::ExitCode {
    fant::run_command_line()
}
