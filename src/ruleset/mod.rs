//! Finding, reading and fingerprinting rulesets, and their chains of layers.

mod folder;
mod manifest;

pub(crate) use folder::{Folder, LARGEST_FILE, Section, entries};
pub use manifest::Status;
pub(crate) use manifest::{Coverage, Manifest, is_id};

use crate::diagnostic::{Diagnostic, Faults, Result};
use crate::text::yaml::Text;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The folder that every ruleset rests on.
pub(crate) const COMMON: &str = "common";
const MOST_LAYERS: usize = 32;

/// Every folder of rules that this run can see, by id.
#[derive(Clone)]
pub(crate) struct Library {
    common: Arc<Folder>,
    folders: BTreeMap<String, Arc<Folder>>,
}

impl Library {
    pub fn bundled() -> Library {
        Library::of(Folder::built_in())
    }

    /// The bundled rules as they are in a working copy.
    pub fn bundled_from(root: &Path) -> Result<Library> {
        Ok(Library::of(Faults::collect(subfolders(root)?.iter().map(|path| Folder::read_bundled(path)))?))
    }

    fn of(folders: Vec<Folder>) -> Library {
        let mut folders: BTreeMap<_, _> = folders.into_iter().map(|f| (f.id.clone(), Arc::new(f))).collect();
        Library { common: folders.remove(COMMON).unwrap_or_default(), folders }
    }

    /// Adds the ruleset in `path`, or those in its subfolders.
    pub fn add(&mut self, path: &Path) -> Result<()> {
        let paths = if Folder::has_manifest(path) { vec![path.to_owned()] } else { subfolders(path)? };
        let paths = paths.iter().filter(|path| Folder::looks_like_ruleset(path));
        for folder in Faults::collect(paths.map(|path| Folder::read(path)))? {
            match self.folders.get(&folder.id) {
                Some(known) if known.real_path == folder.real_path => {}
                Some(known) => {
                    let fault = Diagnostic::error(format!("two rulesets have the id `{}`", folder.id));
                    return Err(fault.at(folder.location().as_str()).at(known.location().as_str()).into());
                }
                None => self.insert(folder),
            }
        }
        Ok(())
    }

    /// Puts a folder in place of any other with its id.
    pub fn insert(&mut self, folder: Folder) {
        self.folders.insert(folder.id.clone(), Arc::new(folder));
    }

    pub fn folders(&self) -> impl Iterator<Item = &Arc<Folder>> {
        self.folders.values()
    }

    /// Whether the two were read from the same files, byte for byte.
    pub fn has_files_of(&self, other: &Library) -> bool {
        let mut pairs = self.folders().zip(other.folders()).chain([(&self.common, &other.common)]);
        self.folders.len() == other.folders.len() && pairs.all(|(own, other)| own.has_files_of(other))
    }

    pub fn ruleset(&self, id: &Text) -> Result<Arc<Ruleset>> {
        self.assemble(id, &[], &mut 0)
    }

    /// `count` is of the rulesets assembled so far: each use of one is a copy.
    fn assemble(&self, id: &Text, users: &[&str], count: &mut usize) -> Result<Arc<Ruleset>> {
        let circle = |id: &Text| Diagnostic::error(format!("`{}` rests on itself", id.text)).at(&id.place);
        if users.contains(&id.text.as_str()) {
            return Err(circle(id).into());
        }
        *count += 1;
        if *count > MOST_LAYERS {
            let message = format!("rulesets use each other past the limit of {MOST_LAYERS} times");
            return Err(Diagnostic::error(message).at(&id.place).into());
        }
        let (mut layers, mut below) = (Vec::<Layer>::new(), Some(id.clone()));
        while let Some(id) = below {
            if layers.len() > MOST_LAYERS {
                let message = format!("`{}` lies deeper than the limit of {MOST_LAYERS} layers", id.text);
                return Err(Diagnostic::error(message).at(&id.place).into());
            }
            if layers.iter().any(|layer| layer.folder.id == id.text) {
                return Err(circle(&id).into());
            }
            let folder = self.folders.get(&id.text).ok_or_else(|| self.unknown(&id))?.clone();
            let manifest = folder.manifest()?;
            below = manifest.extends.clone();
            layers.insert(0, Layer { folder, manifest });
        }
        // A later layer swaps a used ruleset for another of the same code.
        let used: BTreeMap<&str, &Text> =
            layers.iter().flat_map(|layer| &layer.manifest.uses).map(|used| (code_of(&used.text), used)).collect();
        let users = [users, &[id.text.as_str()]].concat();
        let uses = used.values().map(|used| self.assemble(used, &users, count)).collect::<Result<_>>()?;
        Ok(Arc::new(Ruleset { id: id.text.clone(), common: self.common.clone(), layers, uses }))
    }

    fn unknown(&self, id: &Text) -> Diagnostic {
        let fault = Diagnostic::error(format!("there is no ruleset `{}`", id.text)).at(&id.place);
        let twin = id.text.rsplit_once('+').and_then(|(base, annex)| {
            let same_annex = |known: &&String| known.rsplit_once('+').is_some_and(|(_, other)| other == annex);
            let twin = self.folders.keys().find(|known| code_of(known) == code_of(base) && same_annex(known))?;
            Some(format!("the annex `{annex}` is written for `{}`, not for `{base}`", twin.rsplit_once('+')?.0))
        });
        match twin {
            Some(twin) => fault.hint(twin),
            None => fault.suggest(&id.text, self.folders.keys()).hint("`normi list` shows the rulesets"),
        }
    }
}

fn code_of(id: &str) -> &str {
    id.split('@').next().unwrap_or(id)
}

fn subfolders(root: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    Ok(folder::entries(root)?.into_iter().filter(|path| path.is_dir()).collect())
}

pub(crate) struct Layer {
    pub folder: Arc<Folder>,
    pub manifest: Arc<Manifest>,
}

impl Layer {
    /// An annex, or an office's practice, as against an edition.
    pub fn is_annex(&self) -> bool {
        self.folder.id.contains('+')
    }
}

/// A chain of layers, lowest first.
pub(crate) struct Ruleset {
    pub id: String,
    pub common: Arc<Folder>,
    pub layers: Vec<Layer>,
    pub uses: Vec<Arc<Ruleset>>,
}

impl Ruleset {
    pub fn top(&self) -> &Layer {
        &self.layers[self.layers.len() - 1]
    }

    pub fn kinds(&self) -> Vec<String> {
        let mut kinds: Vec<String> = vec![];
        for layer in &self.layers {
            if let Some(kept) = &layer.manifest.kinds {
                kinds.retain(|kind| kept.iter().any(|name| name.text == *kind));
            }
            kinds.extend(layer.folder.kinds().map(str::to_owned));
        }
        kinds.sort();
        kinds.dedup();
        kinds
    }

    /// This ruleset and all that it uses.
    pub fn with_used(self: &Arc<Self>) -> Vec<Arc<Ruleset>> {
        std::iter::once(self.clone()).chain(self.uses.iter().flat_map(Ruleset::with_used)).collect()
    }

    /// This ruleset, or else the one that it uses, which has the kind.
    pub fn owner_of(self: &Arc<Self>, kind: &str) -> Option<Arc<Ruleset>> {
        self.with_used().into_iter().find(|ruleset| ruleset.kinds().iter().any(|known| known == kind))
    }

    /// The ruleset, this one or one that it uses, that combines loads; and the kind that does it.
    pub fn combiner(self: &Arc<Self>) -> Option<(Arc<Ruleset>, Text)> {
        self.with_used().into_iter().find_map(|ruleset| {
            let kind = ruleset.layers.iter().rev().find_map(|layer| layer.manifest.combinations.clone())?;
            Some((ruleset, kind))
        })
    }

    /// The SHA-256 of one layer with all that lies below it.
    pub fn fingerprint(&self, layer: usize) -> String {
        let folders = std::iter::once(&self.common).chain(self.layers[..=layer].iter().map(|layer| &layer.folder));
        let digest = folders.fold(Sha256::new(), |hash, folder| hash.chain_update(folder.digest())).finalize();
        digest.iter().map(|byte| format!("{byte:02x}")).collect()
    }
}
