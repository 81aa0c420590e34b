//! The cases catch a leak and an over-release wherever an export takes or gives a reference.

use std::collections::BTreeSet;
use std::iter::zip;
use std::sync::LazyLock;
use std::time::Duration;

use pyerr_conformance::{Case, Fault, Interposer, Mutant, Place, Suite, exports, map_on_all_cores};
use pyerr_contract::{Contract, Passing, Returning};
use pyerr_toolchain::{Abi, Library, Profile, Reference, workspace};

static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::find(Abi::DEFAULT).unwrap());
static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::build(Profile::Dev).unwrap());
const PATIENCE: Duration = Duration::from_secs(60);

/// Where a function's references change hands. An immortal result has no count to get wrong.
fn places(contract: &Contract) -> Vec<Place> {
    let is_counted = matches!(contract.outcome.returning, Returning::New | Returning::Borrowed);
    let mut places = Vec::from_iter(is_counted.then_some(Place::Result));
    // A note tells of a reference that the types cannot.
    let note = contract.note.as_deref().unwrap_or_default().to_lowercase();
    let steals_units = note.starts_with("steals the argument of each `n`");
    let noted = ["steals `", "gives the caller one more reference to `"]
        .iter()
        .find_map(|opening| note.strip_prefix(opening)?.split('`').next());
    assert!(
        steals_units || noted.is_some() || !note.replace("steals nothing", "").contains("steal"),
        "teach this test what {} steals: {note}",
        contract.name
    );
    for (index, parameter) in contract.parameters.iter().enumerate() {
        places.extend(match parameter.passing {
            Passing::Stolen => vec![Place::Argument(index)],
            Passing::ReceivesNew | Passing::ReceivesBorrowed => vec![Place::Stored(index)],
            Passing::Replaced => vec![Place::Replaced(index), Place::Replacement(index)],
            Passing::Variadic if steals_units => vec![Place::Unit(index)],
            Passing::VaList if steals_units => vec![Place::ListedUnit(index)],
            _ if noted == Some(&parameter.public_name()) => vec![Place::Argument(index)],
            _ => vec![],
        });
    }
    places
}

fn mutants_of(contract: &Contract) -> Vec<Mutant> {
    let function = contract.name.to_string();
    let with_both_faults = |place| {
        [Fault::Leak, Fault::OverRelease].map(|fault| Mutant {
            function: function.clone(),
            place,
            fault,
        })
    };
    places(contract).into_iter().flat_map(with_both_faults).collect()
}

/// The line of `counts.h` that would show a mutant's fault.
fn remedy(Mutant { function, place, .. }: &Mutant) -> String {
    match place {
        Place::Result => format!("NEW({function}(...)) or BORROWED({function}(...))"),
        Place::Stored(_) => format!("NEW(STORED({function}(..., &out)))"),
        Place::Replaced(_) | Place::Replacement(_) => format!("REPLACES(old, {function}(&out))"),
        Place::Argument(_) | Place::Unit(_) | Place::ListedUnit(_) => {
            format!("STEALS(object, {function}(..., object))")
        }
    }
}

#[test]
fn the_cases_catch_every_mutant() {
    let contracts = pyerr_codegen::contracts(&workspace::root()).unwrap();
    let exported = exports(&LIBRARY.path).unwrap();
    let built = contracts.iter().filter(|it| exported.contains_key(&it.name.to_string()));
    let mutants: Vec<_> = built.flat_map(mutants_of).collect();
    assert!(mutants.iter().any(|mutant| mutant.function == "PyErr_Restore"));
    let interposer = Interposer::build(&mutants).unwrap();
    let suite = Suite::new(&REFERENCE, &LIBRARY, PATIENCE).unwrap();

    // A failure under a mutant means something only if the case passes without it.
    let cases = Case::matching(&["cases/ownership/".to_owned()]).unwrap();
    let symbols_if_sound = |case: &Case| {
        let verdict = suite.judge_under(case, &interposer.environment(None));
        verdict.unwrap_or_else(|error| panic!("{} fails with no mutant: {error:#}", case.name));
        suite.symbols_of(case).unwrap()
    };
    let symbols = map_on_all_cores(&cases, symbols_if_sound, |_, _| ());

    let survives = |mutant: &Mutant| {
        let environment = interposer.environment(Some(mutant));
        let mut users = zip(&cases, &symbols).filter(|(_, used)| used.contains(&mutant.function));
        users.all(|(case, _)| suite.judge_under(case, &environment).is_ok())
    };
    let survivors: String = zip(&mutants, map_on_all_cores(&mutants, survives, |_, _| ()))
        .filter(|&(_, survives)| survives)
        .map(|(mutant, _)| format!("  {mutant}: add {}\n", remedy(mutant)))
        .collect();
    assert!(
        survivors.is_empty(),
        "no case in conformance/cases/ownership catches these mutants:\n{survivors}\
         counts.h there explains the macros, which need a mortal object. A function whose result \
         is always immortal or NULL should return `Constant` instead."
    );
    let functions: BTreeSet<_> = mutants.iter().map(|mutant| &mutant.function).collect();
    println!("caught {} mutants of {} functions", mutants.len(), functions.len());
}

#[test]
fn a_case_that_shows_no_count_lets_a_leak_survive() {
    let leak = Mutant { function: "PyList_New".into(), place: Place::Result, fault: Fault::Leak };
    let interposer = Interposer::build(std::slice::from_ref(&leak)).unwrap();
    let suite = Suite::new(&REFERENCE, &LIBRARY, PATIENCE).unwrap();
    let dir = tempfile::tempdir().unwrap();
    for (name, look, is_caught) in [("blind", "SHOW", false), ("counting", "REFS", true)] {
        let case = Case { name: format!("mutants/{name}.c"), source: dir.path().join("case.c") };
        let body = format!("PyObject *list = PyList_New(0); {look}(list); Py_DECREF(list);");
        std::fs::write(&case.source, format!("#include \"case.h\"\nvoid run(void) {{ {body} }}"))
            .unwrap();
        suite.judge_under(&case, &interposer.environment(None)).unwrap();
        let verdict = suite.judge_under(&case, &interposer.environment(Some(&leak)));
        assert_eq!(verdict.is_err(), is_caught, "{name}");
    }
}
