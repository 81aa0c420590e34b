//! The attributes of `sys` that say which Python this is.

use crate::prelude::*;
use crate::values::TUPLE_TYPE;

pub static VERSION_INFO_TYPE: Type = {
    let mut definition = Type::extend(&TUPLE_TYPE, c"sys.version_info");
    definition.0.tp_new = None;
    definition.flags(abi::Py_TPFLAGS_DISALLOW_INSTANTIATION).repr(repr).members(FIELDS).build()
};

static FIELDS: &[Member] = &[
    field(c"major", 0),
    field(c"minor", 1),
    field(c"micro", 2),
    field(c"releaselevel", 3),
    field(c"serial", 4),
    Member::END,
];

const fn field(name: &'static CStr, index: usize) -> Member {
    Member::object(
        name,
        core::mem::offset_of!(abi::PyTupleObject, ob_item) + index * size_of::<Field>(),
    )
    .read_only()
}

fn repr(version: &Tuple) -> PyResult<Owned<Str>> {
    let [major, minor, micro, level, serial] =
        core::array::from_fn(|index| ReprOf(version.as_slice()[index]));
    text!(
        "sys.version_info(major={}, minor={}, micro={}, releaselevel={}, serial={})",
        major,
        minor,
        micro,
        level,
        serial
    )
}

fn version_info() -> PyResult<Owned<Tuple>> {
    let number = |value: c_int| Int::new(value.into()).map(Owned::into_object);
    let values = [
        number(abi::PY_MAJOR_VERSION)?,
        number(abi::PY_MINOR_VERSION)?,
        number(abi::PY_MICRO_VERSION)?,
        name!("final").owned_object(),
        number(abi::PY_RELEASE_SERIAL)?,
    ];
    let version = VERSION_INFO_TYPE.allocate::<Tuple>(values.len())?;
    version.items().iter().zip(values).for_each(|(item, value)| item.set(value));
    Ok(version)
}

pub fn describe(sys: &Dict) -> PyResult<()> {
    sys.set(
        name!("version"),
        &*text!("{} (pyerr {})", abi::PY_VERSION, env!("CARGO_PKG_VERSION"))?,
    )?;
    sys.set(name!("version_info"), &*version_info()?)?;
    sys.set(name!("hexversion"), &*Int::new(abi::PY_VERSION_HEX.into())?)?;
    sys.set(name!("api_version"), &*Int::new(abi::PYTHON_API_VERSION.into())?)?;
    sys.set(name!("abiflags"), name!(""))?;
    sys.set(name!("platform"), name!("linux"))?;
    sys.set(name!("byteorder"), name!("little"))?;
    sys.set(name!("maxsize"), &*Int::from_isize(isize::MAX)?)?;
    sys.set(name!("maxunicode"), &*Int::new(u32::from(char::MAX).into())?)
}
