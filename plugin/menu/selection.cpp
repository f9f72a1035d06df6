// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/menu/selection.h"

#include "hosting/host.h"
#include "support/files.h"

#include <QCoreApplication>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

struct NameSearch {
    QStringList names;
    /// The indices and paths of the links that are left.
    QList<std::pair<qsizetype, QString>> links;
    std::function<void(const QStringList &)> use;
};

/// One link at a time, since each can lead into another dead mount.
void resolveNextLink(const std::shared_ptr<NameSearch> &search)
{
    if (search->links.isEmpty()) {
        search->use(search->names);
        return;
    }
    const auto link = search->links.takeLast();
    runInBackground(link.second, [=] {
        return [=, target = QFileInfo(link.second).canonicalFilePath()] {
            search->names[link.first] = target.size() > 1 ? lastName(target) : search->names[link.first];
            resolveNextLink(search);
        };
    });
}

}

Selection::Selection(KFileItemList items)
    : m_items(std::move(items))
{
    for (const KFileItem &item : std::as_const(m_items)) {
        if (item.isDir()) {
            const QUrl url = item.url().adjusted(QUrl::RemoveUserInfo);
            m_folders.append(url.isLocalFile() ? url.toLocalFile() : url.toString(QUrl::FullyEncoded));
        }
    }
}

const KFileItemList &Selection::items() const
{
    return m_items;
}

const QStringList &Selection::folders() const
{
    return m_folders;
}

void Selection::withNames(const std::function<void(const QStringList &)> &use) const
{
    const auto search = std::make_shared<NameSearch>(QStringList(), QList<std::pair<qsizetype, QString>>(), use);
    for (const KFileItem &item : m_items) {
        // The view's own folder is called ".".
        const QString name = item.text().isEmpty() || item.text() == "."_L1 ? lastName(item.url().path()) : item.text();
        if (name.isEmpty() || name.contains(u'/')) {
            continue;
        }
        if (item.isLink() && !item.localPath().isEmpty()) {
            search->links.append({search->names.size(), item.localPath()});
        }
        search->names.append(name);
    }
    if (search->links.isEmpty()) {
        use(search->names);
        return;
    }
    // A previewer is handed a link's target, so only a full icon comes from the link's own name.
    runInBackground(u"/"_s, [search, isDolphin = QCoreApplication::applicationName() == "dolphin"_L1] {
        return [search, showsOwnName = isDolphin && currentSettings()->fullIcons] {
            showsOwnName ? search->use(search->names) : resolveNextLink(search);
        };
    });
}

}
