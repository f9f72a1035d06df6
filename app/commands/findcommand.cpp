// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/iconoptions.h"
#include "commandline/console.h"
#include "identity/place/location.h"
#include "profile/pins/iconpins.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "textures/core/parallel.h"
#include "thumbnailer/icons/iconwords.h"

#include <KLocalizedString>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// So many files are gathered, from any number of folders, and then described on all cores.
constexpr std::size_t filesOfBatch = 4096;
constexpr int filesOfBand = 64;

class IconSearch
{
public:
    IconSearch(const Arguments &arguments, const QString &words)
        : m_settings(settingsFrom(arguments))
        , m_query(words, IconSource({}, m_settings, pinForSubjects(m_settings)).grammar())
        , m_endsWithNul(arguments.has("null"))
    {
        if (m_query.isEmpty()) {
            throw UsageError(i18n("say what the icon shows, such as “green heron”"));
        }
        if (pinForSubjects(m_settings).look != 0) {
            warn(i18n("the icons of look %1 have no words, so only those that you chose can be found", m_settings.look));
        }
    }

    /// @p shown is the folder as the user knows it, with a slash at its end. Links to folders are not followed.
    void walk(const QString &shown, const QString &absolute)
    {
        if (m_settings.excludes(absolute)) {
            return;
        }
        QStringList files;
        QStringList folders;
        std::error_code error;
        for (std::filesystem::directory_iterator entry(toBytes(shown).toStdString(), error), end; entry != end; entry.increment(error)) {
            const QString name = fromBytes(entry->path().filename().native());
            if (std::error_code ignored; entry->is_directory(ignored)) {
                entry->is_symlink(ignored) ? void() : folders.append(name);
            } else {
                files.append(name);
            }
        }
        if (error) {
            warn(i18n("cannot read the folder “%1”: %2", printable(shown), QString::fromStdString(error.message())));
            ++m_unreadFolders;
        }
        files.sort();
        folders.sort();
        for (const QString &name : std::as_const(files)) {
            m_batch.push_back({shown, name});
        }
        if (m_batch.size() >= filesOfBatch) {
            flush();
        }
        for (const QString &name : std::as_const(folders)) {
            walk(shown + name + u'/', absolute + (absolute.endsWith(u'/') ? ""_L1 : "/"_L1) + name);
        }
    }

    /// Prints those of the gathered files that fit.
    void flush()
    {
        parallelRows(static_cast<int>(m_batch.size()), filesOfBand, [this](int first, int end) {
            for (File &file : std::span(m_batch).subspan(first, end - first)) {
                file.fits = m_query.matches(IconSource(file.name, m_settings, m_pins.find(file.name)).mentions());
            }
        });
        for (const File &file : std::exchange(m_batch, {})) {
            if (file.fits) {
                const QString path = file.folder + file.name;
                m_endsWithNul ? printBytes(toBytes(path) + '\0') : print(printable(path));
            }
        }
    }

    int unreadFolders() const
    {
        return m_unreadFolders;
    }

private:
    struct File {
        QString folder;
        QString name;
        bool fits = false;
    };

    Settings m_settings;
    IconQuery m_query;
    IconPins m_pins = currentIconPins();
    bool m_endsWithNul;
    std::vector<File> m_batch;
    int m_unreadFolders = 0;
};

void runFind(const Arguments &arguments)
{
    const QStringList words = arguments.positional(1, 2);
    const QString folder = words.value(1, u"."_s);
    IconSearch search(arguments, words.first());
    if (!isFolder(folder)) {
        throw Error(i18n("“%1” is not a folder; a description of several words goes in quotes", printable(folder)));
    }
    search.walk(folder.endsWith(u'/') ? folder : QString(folder + u'/'), Location::fromText(folder).path);
    search.flush();
    if (search.unreadFolders() > 0) {
        throw Error(i18np("%1 folder was not searched", "%1 folders were not searched", search.unreadFolders()));
    }
}

}

Command findCommand()
{
    return {i18n("List the files whose icons fit a description, such as “green heron”."),
            u"DESCRIPTION [FOLDER] [-0] [OPTION...]"_s,
            {{{u"0"_s, u"null"_s}, i18n("End each path with a NUL, and write its exact bytes.")}, lookOption(), lookFromOption()},
            Command::Needs::Nothing,
            runFind};
}

}
