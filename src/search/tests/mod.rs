mod golden;
mod reference;
mod worked_examples;
