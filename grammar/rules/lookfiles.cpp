// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/lookfiles.h"

#include "grammar/rules/limits.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QDirIterator>
#include <QResource>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int deepestFolder = 4;

class FolderReader
{
public:
    explicit FolderReader(QString root)
        : m_root(std::move(root))
    {
    }

    void read(const QString &below, int depth)
    {
        for (const QString &entry : listFolder(m_root + u'/' + below)) {
            if (!entry.startsWith(u'.')) {
                add(below + entry, depth);
            }
        }
    }

    QMap<QString, QByteArray> contents;

private:
    void add(const QString &name, int depth)
    {
        const QString path = m_root + u'/' + name;
        if (++m_entries > Limits::files) {
            throw Error(i18n("“%1” has more than %2 files", printable(m_root), Limits::files));
        }
        std::error_code error;
        const std::filesystem::file_status status = std::filesystem::status(toBytes(path).toStdString(), error);
        if (is_directory(status) && depth < deepestFolder) {
            read(name + u'/', depth + 1);
        }
        const bool isRules = name == LookFiles::rulesName;
        if (is_regular_file(status) && (isRules || name.endsWith(".svg"_L1) || name.endsWith(".css"_L1))) {
            m_bytes += contents.insert(name, readFile(path, isRules ? Limits::bytesOfRules : Limits::bytesOfPart))->size();
        }
        if (m_bytes > Limits::bytesOfLook) {
            throw Error(i18n("the files of “%1” are larger than %2 MiB together", printable(m_root), Limits::bytesOfLook >> 20));
        }
    }

    QString m_root;
    int m_entries = 0;
    qsizetype m_bytes = 0;
};

}

LookFiles::LookFiles(QString origin, QMap<QString, QByteArray> contents)
    : m_origin(std::move(origin))
    , m_contents(std::move(contents))
{
}

LookFiles LookFiles::fromFolder(const QString &folder)
{
    if (!listFolder(folder).contains(rulesName)) {
        throw Error(i18n("“%1” is not a look, since it has no file %2", printable(folder), QString(rulesName)));
    }
    FolderReader reader(folder);
    reader.read({}, 1);
    return {folder, reader.contents};
}

LookFiles LookFiles::builtIn(const QString &name)
{
    const QString root = ":/scenery/looks/"_L1 + name + u'/';
    QMap<QString, QByteArray> contents;
    for (QDirIterator files(root, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        contents.insert(path.sliced(root.size()), QResource(path).uncompressedData());
    }
    return {name, contents};
}

const QMap<QString, QByteArray> &LookFiles::contents() const
{
    return m_contents;
}

Seed LookFiles::digest() const
{
    Seed digest = 0;
    for (const auto &[name, content] : m_contents.asKeyValueRange()) {
        digest = hash(std::string_view(content.constData(), content.size()), hash(toBytes(name).toStdString(), digest));
    }
    return digest;
}

QString LookFiles::pathOf(const QString &name) const
{
    return m_origin.endsWith(u'/') ? QString(m_origin + name) : QString(m_origin + u'/' + name);
}

void failAt(const QString &file, int line, const QString &message)
{
    throw Error(printable(u"%1:%2: %3"_s.arg(file, QString::number(line), message)));
}

}
