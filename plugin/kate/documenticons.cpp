// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/kate/documenticons.h"

#include "color/contrast.h"
#include "profile/store/changewatcher.h"
#include "support/guard.h"
#include "support/threads.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPointer>
#include <QRegularExpression>
#include <QUrl>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype mostPictures = 2000; // Far more than a screen shows, at 1 to 4 kB each.
constexpr int watcherExitMs = 2000;

/// Only when it is painted does an icon learn its size in device pixels.
class DocumentIconEngine : public QIconEngine
{
public:
    DocumentIconEngine(QPointer<DocumentIcons> icons, Location item, ItemKind kind, QIcon kates)
        : m_icons(std::move(icons))
        , m_item(std::move(item))
        , m_kind(kind)
        , m_kates(std::move(kates))
    {
    }

    QIconEngine *clone() const override
    {
        return new DocumentIconEngine(m_icons, m_item, m_kind, m_kates);
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, scaledPixmap(rect.size(), mode, state, painter->device()->devicePixelRatio()));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        return scaledPixmap(size, mode, state, 1);
    }

    QPixmap scaledPixmap(const QSize &size, QIcon::Mode mode, QIcon::State state, qreal scale) override
    {
        QPixmap picture = m_icons ? m_icons->pixmapOf(m_item, m_kind, qRound(std::min(size.width(), size.height()) * scale)) : QPixmap();
        if (picture.isNull()) {
            return m_kates.pixmap(size, scale, mode, state);
        }
        picture.setDevicePixelRatio(scale);
        return picture;
    }

private:
    QPointer<DocumentIcons> m_icons;
    Location m_item;
    ItemKind m_kind;
    QIcon m_kates;
};

}

DocumentIcons::DocumentIcons()
    : m_pictures(mostPictures)
{
    auto *watcher = new ChangeWatcher;
    watcher->moveToThread(m_watching);
    // Also at the start, for a change that comes after the first icons are drawn and before the watcher is ready.
    const auto outdate = [self = QPointer(this)] {
        postTo(qApp, [self] {
            if (self) {
                ++self->m_revision;
                Q_EMIT self->changed();
            }
        });
    };
    connect(m_watching, &QThread::started, watcher, [watcher, outdate] {
        logFailure([watcher] { watcher->start(); });
        outdate();
    });
    connect(watcher, &ChangeWatcher::changed, watcher, outdate);
    connect(m_watching, &QThread::finished, watcher, &QObject::deleteLater);
    m_watching->start();
}

DocumentIcons::~DocumentIcons()
{
    m_watching->quit();
    if (m_watching->wait(watcherExitMs)) {
        delete m_watching;
    }
}

bool DocumentIcons::tellsOnlyTheType(const QIcon &icon)
{
    static const QRegularExpression type(
        u"^((application|audio|chemical|font|image|inode|message|model|multipart|package|text|video|x)-|(folder|unknown)$)"_s);
    return type.match(icon.name()).hasMatch();
}

std::optional<Location> DocumentIcons::itemNamed(const QString &text)
{
    const QUrl url = text.startsWith(u'/') ? QUrl::fromLocalFile(text) : QUrl(text);
    return url.isValid() && url.path().startsWith(u'/') ? std::optional(Location::fromUrl(url)) : std::nullopt;
}

QIcon DocumentIcons::iconOf(const Location &item, ItemKind kind, const QIcon &kates)
{
    return QIcon(new DocumentIconEngine(this, item, kind, kates));
}

QPixmap DocumentIcons::pixmapOf(const Location &item, ItemKind kind, int size)
{
    const QPalette palette = QApplication::palette();
    const bool dark = isDarkScheme(fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
                                   fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()));
    const QString key = QString::asprintf("%d %d %d ", static_cast<int>(kind), size, dark) + item.origin + item.path;
    if (!m_pictures.contains(key)) {
        m_pictures.insert(key, new Picture);
    }
    Picture &picture = *m_pictures.object(key);
    if (std::exchange(picture.revision, m_revision) != m_revision) {
        draw(key, item, kind, size, dark);
    }
    return picture.pixmap;
}

void DocumentIcons::draw(const QString &key, const Location &item, ItemKind kind, int size, bool dark)
{
    m_background.start([=, self = QPointer(this), revision = m_revision] {
        const QImage icon = currentSettings()->editor ? thumbnailOf(item, kind, size, dark) : QImage();
        postTo(qApp, [=] {
            if (Picture *picture = self ? self->m_pictures.object(key) : nullptr; picture && picture->revision == revision) {
                picture->pixmap = QPixmap::fromImage(icon);
                Q_EMIT self->changed();
            }
        });
    });
}

}
