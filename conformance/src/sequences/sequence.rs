//! A sequence of steps: how one is generated, made simpler, and written out.

use proptest::collection::vec;
use proptest::prelude::{Strategy, any};

use super::table::{MOST_OPERANDS, TABLE, Template};

const MOST_OPENERS: usize = 6;
const MOST_LATER_STEPS: usize = 24;
/// The driver's records that are not in the table.
const OBSERVE: Step = Step { template: 0xFFFE, operands: [0; MOST_OPERANDS] };
const END: Step = Step { template: 0xFFFF, operands: [0; MOST_OPERANDS] };

#[derive(Clone, Copy, Debug)]
struct Step {
    template: u16,
    /// Which of its choices each operand is.
    operands: [u8; MOST_OPERANDS],
}

#[derive(Clone, Debug)]
pub struct Sequence {
    steps: Vec<Step>,
    /// Looking makes pyerr build a deferred error, so half of all sequences look only at the end.
    observes_each_step: bool,
}

impl Step {
    /// One draw makes a whole step, since drawing is most of the cost of generating.
    fn strategy(templates: &'static [Template]) -> impl Strategy<Value = Self> {
        let lottery: Vec<u16> =
            (0..).zip(templates).flat_map(|(index, it)| vec![index; it.weight]).collect();
        any::<u64>().no_shrink().prop_map(move |mut bits| {
            let mut draw = |count: usize| {
                let drawn = bits as usize % count;
                bits /= count as u64;
                drawn
            };
            let template = lottery[draw(lottery.len())];
            let mut operands = [0; MOST_OPERANDS];
            for (index, (_, choices)) in templates[template as usize].operands.iter().enumerate() {
                operands[index] = draw(choices.len()) as u8;
            }
            Self { template, operands }
        })
    }

    fn encode(self, records: &mut Vec<u8>) {
        records.extend_from_slice(&self.template.to_ne_bytes());
        records.extend_from_slice(&self.operands);
    }

    fn statement(self) -> String {
        let template = &TABLE.templates[usize::from(self.template)];
        template.fill(|operand, choices| choices[usize::from(self.operands[operand])].to_owned())
    }
}

impl Sequence {
    pub(super) fn strategy() -> impl Strategy<Value = Self> {
        let openers = vec(Step::strategy(&TABLE.templates[..TABLE.openers]), 0..=MOST_OPENERS);
        let later = vec(Step::strategy(&TABLE.templates), 0..=MOST_LATER_STEPS);
        (openers, later, any::<bool>()).prop_map(|(mut steps, later, observes_each_step)| {
            steps.extend(later);
            Self { steps, observes_each_step }
        })
    }

    /// Each sequence that lacks one of this one's steps, or has an earlier choice for one operand.
    pub(super) fn simpler(&self) -> Vec<Self> {
        let mut simpler = Vec::new();
        let mut vary = |change: &dyn Fn(&mut Vec<Step>)| {
            let mut sequence = self.clone();
            change(&mut sequence.steps);
            simpler.push(sequence);
        };
        for index in 0..self.steps.len() {
            vary(&|steps| _ = steps.remove(index));
        }
        for (index, step) in self.steps.iter().enumerate() {
            for (operand, &chosen) in step.operands.iter().enumerate() {
                (0..chosen)
                    .for_each(|choice| vary(&|steps| steps[index].operands[operand] = choice));
            }
        }
        simpler
    }

    /// Appends the records that the driver runs.
    pub(super) fn encode(&self, records: &mut Vec<u8>) {
        for step in &self.steps {
            step.encode(records);
            if self.observes_each_step {
                OBSERVE.encode(records);
            }
        }
        END.encode(records);
    }

    /// Its steps in C.
    pub fn statements(&self) -> Vec<String> {
        self.steps.iter().map(|step| step.statement()).collect()
    }

    /// A case for `conformance/cases/sequences` that does what the driver does with this sequence.
    pub fn program(&self) -> String {
        let after_each = if self.observes_each_step { "    observe();\n" } else { "" };
        let line = |statement| format!("    {statement}\n{after_each}");
        let body: String = self.statements().into_iter().map(line).collect();
        format!(
            "/* A generated sequence on which the libraries differed. */\n#include \"pool.h\"\n\n\
             void run(void) {{\n    prepare_process();\n    fill_pool();\n{body}    empty_pool();\n}}\n"
        )
    }
}
