// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/signpart.h"

#include <QMetaMethod>
#include <QVariant>

namespace Scenery
{

SignPart::SignPart(QWidget *host, SignSource *source)
    : QObject(host)
    , m_host(host)
    , m_source(source)
{
    connect(source, &SignSource::changed, this, &SignPart::schedule);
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

bool SignPart::isOn() const
{
    return m_source && m_source->isOn();
}

void SignPart::doubt()
{
    if (m_source) {
        m_source->doubt();
    }
}

std::optional<QIcon> SignPart::find(const SignRequest &request) const
{
    return m_source ? m_source->find(request) : QIcon();
}

QIcon SignPart::tile(const QUrl &url, int side) const
{
    return find({url, SignRequest::Shape::Tile, {side, side}, {.pixelRatio = m_host->devicePixelRatio()}}).value_or(QIcon());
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
