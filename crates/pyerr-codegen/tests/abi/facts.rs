//! Reads what C headers say, with bindgen, as statements that two sets of headers can be compared by.

use std::collections::BTreeMap;

use quote::ToTokens;
use regex_lite::Regex;
use syn::visit_mut::{self, VisitMut};
use syn::{ForeignItem, ImplItem, Item, Type};

/// From a subject such as "Size of PyVarObject" to what the headers say of it.
pub type Facts = BTreeMap<String, String>;

/// The facts of `source` about every name that `pattern` matches, and the types that those need.
pub fn read(source: &str, flags: &[String], pattern: &str) -> Facts {
    let bindings = bindgen::builder()
        .header_contents("subject.h", source)
        .clang_args(flags)
        .allowlist_item(pattern)
        .blocklist_type("_IO_.*")
        .formatter(bindgen::Formatter::None)
        .generate_comments(false)
        .prepend_enum_name(false)
        .generate()
        .expect("the headers compile")
        .to_string()
        // CPython leaves these without a name, in one version at least.
        .replace("_PyUnicodeObject_state", "PyASCIIObject__bindgen_ty_1")
        .replace("_PyThreadState_ensure", "_ts__bindgen_ty_2")
        .replace("_PyUnicodeObject_data", "PyUnicodeObject__bindgen_ty_1");
    let file = syn::parse_file(&bindings).expect("bindgen writes Rust");

    let aliases = file.items.iter().filter_map(|item| match item {
        Item::Type(alias) => Some((alias.ident.to_string(), (*alias.ty).clone())),
        _ => None,
    });
    let byte = ("c_uchar".to_owned(), syn::parse_quote!(u8));
    let mut reader = Reader { aliases: aliases.chain([byte]).collect(), facts: layouts(&bindings) };
    file.items.iter().for_each(|item| reader.item(item));
    reader.facts
}

/// Sizes, alignments and offsets, from the assertions that bindgen writes.
fn layouts(bindings: &str) -> Facts {
    let assertion = Regex::new(r#"\["([^"]+)"\] \[[^\]]* - (\d+)usize\]"#).unwrap();
    assertion.captures_iter(bindings).map(|found| (found[1].into(), found[2].into())).collect()
}

struct Reader {
    aliases: BTreeMap<String, Type>,
    facts: Facts,
}

impl Reader {
    fn item(&mut self, item: &Item) {
        match item {
            Item::Const(constant) if constant.ident != "_" => {
                self.facts.insert(format!("Value of {}", constant.ident), text(&constant.expr));
            }
            Item::Type(alias) => self.typed(format!("Typedef {}", alias.ident), &alias.ty),
            Item::Struct(layout) => self.fields(&layout.ident, &layout.fields),
            Item::Union(layout) => self.fields(&layout.ident, &layout.fields.named),
            Item::Impl(block) => {
                block.items.iter().for_each(|item| self.bits(&block.self_ty, item))
            }
            Item::ForeignMod(block) => block.items.iter().for_each(|item| self.symbol(item)),
            _ => {}
        }
    }

    fn fields<'a>(&mut self, owner: &syn::Ident, fields: impl IntoIterator<Item = &'a syn::Field>) {
        for field in fields.into_iter().filter(|field| field.vis != syn::Visibility::Inherited) {
            self.typed(format!("Type of field: {owner}::{}", text(&field.ident)), &field.ty);
        }
    }

    /// A bit field's position and width show in the getter that bindgen writes.
    fn bits(&mut self, owner: &Type, item: &ImplItem) {
        if let ImplItem::Fn(getter) = item
            && getter.sig.inputs.len() == 1
            && text(&getter.block).contains("self . _bitfield")
        {
            let subject = format!("Bits of field: {}::{}", text(owner), getter.sig.ident);
            self.facts.insert(subject, text(&getter.block));
        }
    }

    fn symbol(&mut self, item: &ForeignItem) {
        let (name, ty) = match item {
            ForeignItem::Fn(function) => {
                let syn::Signature { ident, inputs, variadic, output, .. } = &function.sig;
                (ident, syn::parse_quote!(fn(#inputs #variadic) #output))
            }
            ForeignItem::Static(datum) => {
                let (mutability, ty) = (&datum.mutability, &datum.ty);
                (&datum.ident, syn::parse_quote!(&#mutability #ty))
            }
            _ => return,
        };
        self.typed(format!("Symbol {name}"), &ty);
    }

    fn typed(&mut self, subject: String, ty: &Type) {
        let mut ty = ty.clone();
        self.visit_type_mut(&mut ty);
        self.facts.insert(subject, text(&ty));
    }
}

/// Spells a type in one way: no typedefs, no module paths and no parameter names.
impl VisitMut for Reader {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if let Type::Path(path) = ty {
            let last = path.path.segments.pop().expect("a path has a segment").into_value();
            if let Some(meaning) = self.aliases.get(&last.ident.to_string()) {
                *ty = meaning.clone();
                return self.visit_type_mut(ty);
            }
            path.path = last.into();
        }
        if let Type::BareFn(function) = ty {
            function.inputs.iter_mut().for_each(|parameter| parameter.name = None);
        }
        visit_mut::visit_type_mut(self, ty);
    }
}

fn text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}
