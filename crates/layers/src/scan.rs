//! Finding the paths, imports and `impl` blocks in a file.
//!
//! It goes by tokens rather than by a syntax tree, so it also sees what stands inside a macro such as
//! `view!`. Comments and strings are single tokens, and never count.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// A module or an item, by its names from the crate's root. Another crate's item looks like one of the
/// module that names it, and so never counts against that.
pub type Path = Vec<String>;

#[derive(Default)]
pub struct Module {
    /// The file that it is in, below `src`.
    pub file: String,
    /// What each imported name stands for.
    pub imports: BTreeMap<String, Path>,
    /// Every path that it imports or spells out.
    pub paths: Vec<Path>,
    /// The types that it has inherent `impl` blocks for.
    pub impls: Vec<Path>,
}

/// The module of a file, and those that are written inside it.
pub fn modules(file: &str, tokens: TokenStream) -> BTreeMap<Path, Module> {
    let names = file.trim_end_matches(".rs").split('/');
    let names = names.filter(|name| *name != "mod" && file != "lib.rs");
    let mut scanner = Scanner { file, modules: BTreeMap::new() };
    scanner.scan(&Path::from_iter(names.map(String::from)), tokens);
    scanner.modules
}

struct Scanner<'a> {
    file: &'a str,
    modules: BTreeMap<Path, Module>,
}

impl Scanner<'_> {
    fn module(&mut self, path: &Path) -> &mut Module {
        let empty = || Module { file: self.file.into(), ..Module::default() };
        self.modules.entry(path.clone()).or_insert_with(empty)
    }

    fn scan(&mut self, module: &Path, tokens: TokenStream) {
        // Also one that names nothing must be in a layer.
        self.module(module);
        let tokens = Vec::from_iter(tokens);
        let (mut rest, mut starts_item) = (&tokens[..], true);
        while let [token, after @ ..] = rest {
            rest = match (token, after) {
                (_, [name, TokenTree::Group(body), after @ ..]) if is(token, "mod") => {
                    self.scan(&joined(module, &[name.to_string()]), body.stream());
                    after
                }
                _ if is(token, "use") => self.import(module, module, after),
                // Elsewhere it is the type of an argument or a result.
                _ if is(token, "impl") && starts_item => {
                    let own_type = inherent_type(after).map(|names| joined(module, &names));
                    self.module(module).impls.extend(own_type);
                    after
                }
                (TokenTree::Ident(_), _) => {
                    let (names, after) = split_path(rest);
                    let path = (names.len() > 1).then(|| joined(module, &names));
                    self.module(module).paths.extend(path);
                    after
                }
                (TokenTree::Group(group), _) => {
                    self.scan(module, group.stream());
                    after
                }
                _ => after,
            };
            starts_item =
                is(token, ";") || is(token, "mod") || matches!(token, TokenTree::Group(_));
        }
    }

    /// Reads one tree of a `use`, whose paths go on from `prefix`. Returns the tokens after it.
    fn import<'t>(
        &mut self,
        module: &Path,
        prefix: &Path,
        tree: &'t [TokenTree],
    ) -> &'t [TokenTree] {
        let (names, rest) = split_path(tree);
        let path = joined(prefix, &names);
        let (name, rest) = match rest {
            [TokenTree::Group(group), rest @ ..] => {
                for branch in Vec::from_iter(group.stream()).split(|token| is(token, ",")) {
                    self.import(module, &path, branch);
                }
                return rest;
            }
            [glob, rest @ ..] if is(glob, "*") => (None, rest),
            // What follows a trailing comma, or the `use<>` of a return type.
            _ if names.is_empty() => return rest,
            [word, alias, rest @ ..] if is(word, "as") => (Some(alias.to_string()), rest),
            _ => (path.last().cloned(), rest),
        };
        let module = self.module(module);
        module.imports.extend(name.map(|name| (name, path.clone())));
        module.paths.push(path);
        rest
    }
}

/// Given what follows `impl`: the type's path, unless the block implements a trait.
fn inherent_type(tokens: &[TokenTree]) -> Option<Vec<String>> {
    let is_body = |token: &TokenTree| matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace);
    let header = tokens.split(|token| is_body(token) || is(token, "where")).next()?;
    let (mut depth, mut outside_generics) = (0, Vec::new());
    for (at, token) in header.iter().enumerate() {
        let ends_arrow = at > 0 && is(&header[at - 1], "-");
        if is(token, "<") {
            depth += 1;
        } else if is(token, ">") && !ends_arrow {
            depth -= 1;
        } else if depth == 0 {
            outside_generics.push(token.clone());
        }
    }
    let has_trait = outside_generics.iter().any(|token| is(token, "for"));
    (!has_trait).then(|| split_path(&outside_generics).0)
}

/// The names of the `a::b::c` that `tokens` start with, and the tokens after it.
fn split_path(mut tokens: &[TokenTree]) -> (Vec<String>, &[TokenTree]) {
    let mut names = Vec::new();
    while let [TokenTree::Ident(name), rest @ ..] = tokens {
        names.push(name.to_string());
        match rest {
            [TokenTree::Punct(first), second, rest @ ..]
                if first.as_char() == ':'
                    && first.spacing() == Spacing::Joint
                    && is(second, ":") =>
            {
                tokens = rest;
            }
            _ => return (names, rest),
        }
    }
    (names, tokens)
}

/// Where `names` lead from `start`.
fn joined(start: &Path, names: &[String]) -> Path {
    let mut path = start.clone();
    for name in names {
        match name.as_str() {
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            "self" => {}
            _ => path.push(name.clone()),
        }
    }
    path
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}
