// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/vault.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "textures/core/parallel.h"

#include <KLocalizedString>
#include <QDir>

#include <atomic>
#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

namespace fs = std::filesystem;

constexpr int notesPerBand = 128;

fs::file_type fileTypeOf(const QString &path)
{
    std::error_code error;
    return fs::status(toBytes(path).toStdString(), error).type();
}

bool isPlainFile(const QString &path)
{
    return fileTypeOf(path) == fs::file_type::regular;
}

QString folderAbove(const QString &path)
{
    return path.left(path.lastIndexOf(u'/'));
}

QString withoutNoteEnding(const QString &path)
{
    return isNoteName(path) ? path.left(path.lastIndexOf(u'.')) : path;
}

/// Vaults match names in any letter case, and some systems save them decomposed.
QString nameKey(const QString &path)
{
    return withoutNoteEnding(path).normalized(QString::NormalizationForm_C).toCaseFolded();
}

struct FolderEntries {
    QStringList files;
    QStringList folders;
};

/// The sorted paths of what is not hidden. A link to a folder is left out, since it may lead in a circle. Throws Error.
FolderEntries entriesOf(const QString &folder)
{
    FolderEntries entries;
    std::error_code error;
    for (fs::directory_iterator entry(toBytes(folder).append('/').toStdString(), error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const QString path = fromBytes(entry->path().native());
        std::error_code unknown;
        if (path[path.lastIndexOf(u'/') + 1] == u'.') {
            continue;
        }
        if (entry->is_regular_file(unknown)) {
            entries.files.append(path);
        } else if (entry->is_directory(unknown) && !entry->is_symlink(unknown)) {
            entries.folders.append(path);
        }
    }
    if (error) {
        throw Error(i18n("cannot read “%1”: %2", printable(folder), qt_error_string(error.value())));
    }
    entries.files.sort();
    entries.folders.sort();
    return entries;
}

/// The front page if there is one, or else the first note of the nearest folder that has any.
QString firstNoteIn(const QString &vault)
{
    QStringList folders = {vault};
    for (qsizetype next = 0; next < folders.size(); ++next) {
        FolderEntries entries;
        try {
            entries = entriesOf(folders[next]);
        } catch (const Error &) {
            if (next == 0) {
                throw;
            }
        }
        entries.files.removeIf([](const QString &path) { return !isNoteName(path); });
        for (const QLatin1StringView front : {"readme"_L1, "index"_L1, "home"_L1}) {
            const auto isFront = [front](const QString &path) { return titleOfNote(path).compare(front, Qt::CaseInsensitive) == 0; };
            if (const auto found = std::ranges::find_if(entries.files, isFront); found != entries.files.end()) {
                return *found;
            }
        }
        if (!entries.files.isEmpty()) {
            return entries.files.first();
        }
        folders += entries.folders;
    }
    throw Error(i18n("there is no Markdown file in “%1”", printable(vault)));
}

}

bool isNoteName(QStringView name)
{
    return std::ranges::any_of(std::array{".md"_L1, ".markdown"_L1, ".mkd"_L1},
                               [name](QLatin1StringView ending) { return name.endsWith(ending, Qt::CaseInsensitive); });
}

QString titleOfNote(const QString &path)
{
    return withoutNoteEnding(path.mid(path.lastIndexOf(u'/') + 1));
}

Opening openingOf(const QString &path)
{
    std::error_code error;
    const QString whole = QDir::cleanPath(fromBytes(fs::absolute(toBytes(path).toStdString(), error).native()));
    const fs::file_type type = error ? fs::file_type::none : fs::status(toBytes(whole).toStdString(), error).type();
    if (error) {
        throw Error(i18n("cannot read “%1”: %2", printable(path), qt_error_string(error.value())));
    }
    if (type == fs::file_type::directory) {
        // The root folder is the empty path, so that a slash and a name can follow any vault.
        const QString vault = whole == u'/' ? QString() : whole;
        return {vault, firstNoteIn(vault)};
    }
    if (type != fs::file_type::regular || !isNoteName(whole)) {
        throw Error(i18n("“%1” is neither a folder nor a Markdown file, whose name ends in .md, .markdown or .mkd", printable(path)));
    }
    for (QString folder = folderAbove(whole); !folder.isEmpty(); folder = folderAbove(folder)) {
        if (fileTypeOf(folder + "/.obsidian"_L1) == fs::file_type::directory || isPlainFile(folder + "/.git/HEAD"_L1)) {
            return {folder, whole};
        }
    }
    return {folderAbove(whole), whole};
}

NoteIndex::NoteIndex(QString vault)
    : m_vault(std::move(vault))
{
}

/// Folder by folder outward, so that the shortest paths come first.
void NoteIndex::list(const std::stop_token &stop)
{
    QStringList folders = {m_vault};
    qsizetype count = 0;
    for (qsizetype next = 0; next < folders.size() && !stop.stop_requested(); ++next) {
        if (count > mostFiles) {
            m_problems.append(i18n("“%1” has more than %2 files, and the deeper folders are left out", printable(m_vault), mostFiles));
            return;
        }
        try {
            const FolderEntries entries = entriesOf(folders[next]);
            count += entries.files.size() + entries.folders.size();
            folders += entries.folders;
            for (const QString &path : entries.files) {
                m_named[nameKey(path.mid(path.lastIndexOf(u'/') + 1))].append(path);
                if (isNoteName(path)) {
                    m_numbers.insert(path, static_cast<int>(m_notes.size()));
                    m_notes.append(path);
                }
            }
        } catch (const Error &error) {
            m_problems.append(error.message());
        }
    }
    m_isComplete = true;
}

std::optional<NoteIndex> NoteIndex::build(const QString &vault, const std::function<void(int, int)> &progress, const std::stop_token &stop)
{
    NoteIndex index(vault);
    index.list(stop);
    const NoteIndex &listed = index;
    const std::function<bool(const QString &)> isNote = [&](const QString &path) { return listed.m_numbers.contains(path); };
    std::vector<std::vector<int>> targets(listed.noteCount());
    std::vector<QString> problems(listed.noteCount());
    std::atomic<int> done = 0;
    parallelRows(listed.noteCount(), notesPerBand, [&](int first, int end) {
        for (int note = first; note < end && !stop.stop_requested(); ++note) {
            try {
                const QString &path = listed.m_notes[note];
                for (const NoteLink &link : linksIn(readFile(path, maxNoteBytes))) {
                    targets[note].push_back(listed.m_numbers.value(listed.find(path, link, isNote), note));
                }
            } catch (const Error &error) {
                problems[note] = error.message();
            }
        }
        if (progress && !stop.stop_requested()) {
            progress(done += end - first, listed.noteCount());
        }
    });
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    index.m_linkingTo.resize(targets.size());
    for (int note = 0; note < index.noteCount(); ++note) {
        for (const int target : targets[note]) {
            if (std::vector<int> &sources = index.m_linkingTo[target]; target != note && (sources.empty() || sources.back() != note)) {
                sources.push_back(note);
            }
        }
        if (!problems[note].isEmpty()) {
            index.m_problems.append(problems[note]);
        }
    }
    return index;
}

QString NoteIndex::findByName(const QString &folder, const QString &target) const
{
    const qsizetype slash = target.lastIndexOf(u'/');
    const auto named = m_named.constFind(nameKey(target.mid(slash + 1)));
    if (named == m_named.constEnd()) {
        return {};
    }
    const QString ending = u'/' + nameKey(target);
    QString found;
    for (const QString &path : *named) {
        if ((found.isEmpty() || folderAbove(path) == folder) && nameKey(path).endsWith(ending)) {
            found = path;
        }
    }
    return found;
}

QString NoteIndex::find(const QString &from, const NoteLink &link, const std::function<bool(const QString &)> &exists) const
{
    if (link.kind == NoteLink::Kind::Address || link.target.isEmpty()) {
        return link.target.isEmpty() ? from : QString();
    }
    const QString folder = folderAbove(from);
    // Most wiki links give a name that only one file has.
    if (link.kind == NoteLink::Kind::Wiki && !link.target.contains(u'/')) {
        if (const auto named = m_named.constFind(nameKey(link.target)); named != m_named.constEnd() && named->size() == 1) {
            return named->first();
        }
    }
    const bool fromTop = link.target.startsWith(u'/');
    for (const QString &base : {fromTop ? m_vault : folder, m_vault}) {
        const QString path = QDir::cleanPath(base + u'/' + link.target);
        for (const QLatin1StringView ending : {""_L1, ".md"_L1, "/README.md"_L1, "/index.md"_L1}) {
            if (QString candidate = path + ending; exists(candidate)) {
                return candidate;
            }
        }
    }
    return fromTop ? QString() : findByName(folder, link.target);
}

QString NoteIndex::resolve(const QString &from, const NoteLink &link) const
{
    return find(from, link, isPlainFile);
}

QStringList NoteIndex::linkingTo(const QString &note) const
{
    QStringList notes;
    if (const int number = m_numbers.value(note, -1); number >= 0) {
        for (const int source : m_linkingTo[number]) {
            notes.append(m_notes[source]);
        }
    }
    notes.sort();
    return notes;
}

bool NoteIndex::isComplete() const
{
    return m_isComplete;
}

int NoteIndex::noteCount() const
{
    return static_cast<int>(m_notes.size());
}

const QStringList &NoteIndex::problems() const
{
    return m_problems;
}

}
