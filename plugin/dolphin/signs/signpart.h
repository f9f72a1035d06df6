// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturerequests.h"
#include "hosting/picturewatch.h"
#include "plugin/dolphin/internals/names.h"

#include <QPointer>
#include <QWidget>

namespace Scenery
{

/// The descendants of @p parent that are of a class which is known only by its name.
template<typename Base = QWidget>
QList<Base *> childrenOfClass(const QObject *parent, const char *className)
{
    QList<Base *> children = parent->findChildren<Base *>();
    children.removeIf([&](const Base *child) { return !child->inherits(className); });
    return children;
}

/// Keeps the signs of one of Dolphin's widgets up to date, and lives as long as that widget.
class SignPart : public QObject
{
    Q_OBJECT

public:
    static bool isOn();
    /// False for null.
    static bool isMissingFrom(const QWidget *host);

    explicit SignPart(QWidget *host);

protected Q_SLOTS:
    /// Calls refresh() once Dolphin has finished what it is doing, and before that is painted.
    void schedule();

protected:
    virtual void refresh() = 0;

    /// Connects a signal to schedule() by its signature, since its class is not known here.
    void scheduleOn(const QObject *sender, const char *signal);

    /**
     * Null where the place keeps its own icon, and nothing until that is known. One that is out of date stays until the next is there.
     * It is no QIcon, since that would leave it in the host's QPixmapCache, and push the host's own pictures out.
     */
    std::optional<QPixmap> find(const QUrl &url, SignShape shape, QSize size = {}, const Viewing &viewing = {});
    /// Null if the folder has none, or none yet.
    QIcon tile(const QUrl &url, int side);

    /**
     * The icon to set in place of @p shown, if it is to change: @p sign, or if that is null, what Dolphin had set.
     * @p owner is any object that lasts as long as the icon's place, and remembers it.
     */
    static std::optional<QIcon> replacement(QObject *owner, const QIcon &shown, const QIcon &sign);

private:
    /// Null where there are no signs.
    PictureHandle request(const QUrl &url, SignShape shape, QSize size, const Viewing &viewing);

    QWidget *m_host;
    PictureWatch m_watch;
    bool m_scheduled = false;
};

}
