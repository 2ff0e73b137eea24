//! Holds a crate's modules to their layers, for the tests of the app and of the store.
//!
//! It reads the source, whatever the features. Each check returns its faults, a sentence for each.

mod scan;
#[cfg(test)]
mod tests;

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
};

use scan::{Module, Path};

/// From the top down, each layer with the modules of the crate's root that are in it.
pub type Layers<'a> = &'a [&'a [&'a str]];

/// The source of one crate.
pub struct Source {
    files: BTreeMap<String, String>,
    modules: BTreeMap<Path, Module>,
}

impl Source {
    /// `package` is the folder that has the crate's `src`.
    pub fn read(package: &str) -> io::Result<Self> {
        let root = std::path::Path::new(package).join("src");
        let (mut open, mut files) = (vec![root.clone()], BTreeMap::new());
        while let Some(path) = open.pop() {
            let name = path.strip_prefix(&root).map_err(io::Error::other)?.display().to_string();
            if path.is_dir() {
                for entry in fs::read_dir(&path)? {
                    open.push(entry?.path());
                }
            } else if name.ends_with(".rs") {
                files.insert(name, fs::read_to_string(&path)?);
            }
        }
        Self::parse(files)
    }

    fn parse(files: BTreeMap<String, String>) -> io::Result<Self> {
        let mut modules = BTreeMap::new();
        for (file, text) in &files {
            let tokens = text.parse().map_err(|why| io::Error::other(format!("{file}: {why}")))?;
            modules.extend(scan::modules(file, tokens));
        }
        Ok(Self { files, modules })
    }

    /// Each file's path below `src`, and its text.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files.iter().map(|(file, text)| (file.as_str(), text.as_str()))
    }

    pub fn files_in_no_layer(&self, layers: Layers) -> Vec<String> {
        let loose = self.below_root().filter(|(path, _)| depth(layers, path).is_none());
        sorted(loose.map(|(_, module)| format!("{} is in no layer", module.file)))
    }

    /// A re-export at the crate's root counts as the module that it comes from. Anything else there
    /// is above every layer.
    pub fn imports_from_above(&self, layers: Layers) -> Vec<String> {
        let mut faults = Vec::new();
        for (own, module) in self.below_root() {
            for path in &module.paths {
                match self.route(path).iter().find(|stop| !stop.is_empty()) {
                    None => faults.push(format!("{} uses the crate's root", module.file)),
                    Some(other) if depth(layers, other) < depth(layers, own) => {
                        faults.push(format!("{} uses {}", module.file, other[0]));
                    }
                    Some(_) => {}
                }
            }
        }
        sorted(faults)
    }

    /// A method needs no import, so one that a higher layer adds to a type could be called from below.
    pub fn impls_outside_their_layer(&self, layers: Layers) -> Vec<String> {
        let mut faults = Vec::new();
        for (own, module) in self.below_root() {
            for path in &module.impls {
                if let (Some(home), Some(name)) = (self.route(path).last(), path.last())
                    && depth(layers, home) != depth(layers, own)
                {
                    faults.push(format!("{} has an impl of {name}", module.file));
                }
            }
        }
        sorted(faults)
    }

    /// The imports that lead back to where they start, by way of however many siblings.
    pub fn circles(&self) -> Vec<String> {
        let imports = self.sibling_imports();
        let leads_to = |start: &Path, goal: &Path| {
            let (mut open, mut seen) = (vec![start], BTreeSet::new());
            while let Some(module) = open.pop() {
                let next = imports.iter().filter(|(from, _)| from == module).map(|(_, to)| to);
                open.extend(next.filter(|to| seen.insert(*to)));
            }
            seen.contains(goal)
        };
        let circular = imports.iter().filter(|(from, to)| leads_to(to, from));
        sorted(circular.map(|(from, to)| format!("{} uses {}", from.join("::"), to.join("::"))))
    }

    /// Each module, with each sibling that it or a module inside it imports.
    fn sibling_imports(&self) -> BTreeSet<(Path, Path)> {
        let mut imports = BTreeSet::new();
        for (own, module) in self.below_root() {
            for path in &module.paths {
                // `super::Item` may be something that the parent has from another of its children.
                if let Some(other) = self.route(path).iter().find(|stop| !own.starts_with(stop))
                    && other.len() <= own.len()
                {
                    imports.insert((own[..other.len()].to_vec(), other.clone()));
                }
            }
        }
        imports
    }

    /// The modules that a path passes through, from the root on, following each re-export. The last
    /// is the one that has the item.
    fn route(&self, path: &Path) -> Vec<Path> {
        let (mut route, mut followed) = (vec![Path::new()], BTreeSet::new());
        let (mut path, mut known) = (path.clone(), 0);
        while let Some(name) = path.get(known) {
            let import = self.modules.get(&path[..known]).and_then(|at| at.imports.get(name));
            if self.modules.contains_key(&path[..=known]) {
                route.push(path[..=known].to_vec());
                known += 1;
            } else if let Some(origin) = import
                // `use name::name` from another crate would lead to itself for ever.
                && followed.insert(path[..=known].to_vec())
            {
                (path, known) = ([origin, &path[known + 1..]].concat(), 0);
            } else {
                break;
            }
        }
        route
    }

    fn below_root(&self) -> impl Iterator<Item = (&Path, &Module)> {
        self.modules.iter().filter(|(path, _)| !path.is_empty())
    }
}

/// How many layers are above that of a module.
fn depth(layers: Layers, module: &Path) -> Option<usize> {
    let top = module.first()?.as_str();
    layers.iter().position(|layer| layer.contains(&top))
}

fn sorted(faults: impl IntoIterator<Item = String>) -> Vec<String> {
    Vec::from_iter(BTreeSet::from_iter(faults))
}
