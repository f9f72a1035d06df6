// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/kate/documenticons.h"

#include "hosting/picturerequests.h"
#include "support/pixmapiconengine.h"

#include <QPointer>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace Scenery
{

bool DocumentIcons::tellsOnlyTheType(const QIcon &icon)
{
    static const QRegularExpression type(
        u"^((application|audio|chemical|font|image|inode|message|model|multipart|package|text|video|x)-|(folder|unknown)$)"_s);
    return type.match(icon.name()).hasMatch();
}

std::optional<QUrl> DocumentIcons::itemNamed(const QString &text)
{
    const QUrl url = text.startsWith(u'/') ? QUrl::fromLocalFile(text) : QUrl(text);
    return url.isValid() && url.path().startsWith(u'/') ? std::optional(url) : std::nullopt;
}

QIcon DocumentIcons::iconOf(const QUrl &url, bool isFolder, const QIcon &kates)
{
    // Kate names a document's icon after the type that it has found.
    const QString type = kates.name().section(u'-', 0, 0) + u'/' + kates.name().section(u'-', 1);
    const ItemFacts item{url, url.adjusted(QUrl::StripTrailingSlash).fileName(), type, isFolder};
    return QIcon(new PixmapIconEngine([=, self = QPointer(this)](const QSize &size, QIcon::Mode mode, QIcon::State state, qreal scale) {
        QPixmap picture;
        if (self && self->choices().settings.editor) {
            const int side = std::min(size.width(), size.height());
            picture = self->request(itemIconRequest(item, side, scale, self->choices().settings))->pixmap;
        }
        return picture.isNull() ? kates.pixmap(size, scale, mode, state) : picture;
    }));
}

}
