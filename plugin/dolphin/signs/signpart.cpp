// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/signpart.h"

#include "hosting/host.h"

#include <QMetaMethod>
#include <QVariant>

namespace Scenery
{

SignPart::SignPart(QWidget *host)
    : QObject(host)
    , m_host(host)
    , m_watch(hostPictures())
{
    connect(&m_watch, &PictureWatch::changed, this, &SignPart::schedule);
    schedule();
}

void SignPart::schedule()
{
    if (std::exchange(m_scheduled, true)) {
        return;
    }
    const auto run = [this] {
        m_scheduled = false;
        refresh();
    };
    QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
}

void SignPart::scheduleOn(const QObject *sender, const char *signal)
{
    const QMetaObject *theirs = sender->metaObject();
    connect(sender, theirs->method(theirs->indexOfSignal(signal)), this, metaObject()->method(metaObject()->indexOfSlot("schedule()")));
}

bool SignPart::isOn()
{
    const Settings &settings = hostPictures().choices().settings;
    return settings.icons && settings.signs;
}

bool SignPart::isMissingFrom(const QWidget *host)
{
    return host && !host->findChild<SignPart *>(Qt::FindDirectChildrenOnly);
}

PictureHandle SignPart::request(const QUrl &url, SignShape shape, QSize size, const Viewing &viewing)
{
    const bool hasSign = isOn() && !url.scheme().isEmpty();
    return hasSign ? m_watch.request(signRequest(url, shape, size, viewing, m_watch.choices().settings)) : nullptr;
}

std::optional<QPixmap> SignPart::find(const QUrl &url, SignShape shape, QSize size, const Viewing &viewing)
{
    const PictureHandle sign = request(url, shape, size, viewing);
    if (!sign) {
        return QPixmap();
    }
    return sign->revision < 0 ? std::nullopt : std::optional(sign->pixmap);
}

QIcon SignPart::tile(const QUrl &url, int side)
{
    const PictureHandle sign = request(url, SignShape::Tile, {side, side}, {.pixelRatio = m_host->devicePixelRatio()});
    if (sign && sign->icon.isNull()) {
        sign->icon = sign->pixmap;
    }
    return sign ? sign->icon : QIcon();
}

std::optional<QIcon> SignPart::replacement(QObject *owner, const QIcon &shown, const QIcon &sign)
{
    constexpr const char *ownIcon = "sceneryOwnIcon";
    constexpr const char *signKey = "scenerySignKey";
    const bool showsSign = !shown.isNull() && owner->property(signKey).toLongLong() == shown.cacheKey();
    if (sign.isNull()) {
        return showsSign ? std::optional(owner->property(ownIcon).value<QIcon>()) : std::nullopt;
    }
    if (sign.cacheKey() == shown.cacheKey()) {
        return std::nullopt;
    }
    if (!showsSign) {
        owner->setProperty(ownIcon, shown);
    }
    owner->setProperty(signKey, sign.cacheKey());
    return sign;
}

}
