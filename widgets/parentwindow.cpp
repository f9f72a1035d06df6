// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "widgets/parentwindow.h"

#include <KWaylandExtras>
#include <KWindowSystem>
#include <QFuture>
#include <QTimer>
#include <QWidget>
#include <kwindowsystem_version.h>

using namespace Qt::StringLiterals;

namespace Scenery
{

void withParentArguments(QWidget *widget, const std::function<void(const QStringList &)> &use)
{
    constexpr int handleTimeoutMs = 500;
    const auto useHandle = [use](const QString &handle) { use(handle.isEmpty() ? QStringList() : QStringList{"--parent="_L1 + handle}); };
    QWindow *window = widget ? widget->window()->windowHandle() : nullptr;
    if (!window || !KWindowSystem::isPlatformWayland()) {
        useHandle(window && KWindowSystem::isPlatformX11() ? QString::number(widget->window()->winId()) : QString());
        return;
    }
    auto *waiting = new QTimer;
    const auto finish = [waiting, useHandle](const QString &handle) {
        if (waiting->isActive()) {
            waiting->stop();
            waiting->deleteLater();
            useHandle(handle);
        }
    };
    waiting->callOnTimeout(waiting, [finish] { finish({}); });
    waiting->start(handleTimeoutMs);
#if KWINDOWSYSTEM_VERSION >= QT_VERSION_CHECK(6, 28, 0)
    KWaylandExtras::exportToplevel(window).then(waiting, finish);
#else
    QObject::connect(KWaylandExtras::self(), &KWaylandExtras::windowExported, waiting,
                     [window, finish](const QWindow *exported, const QString &handle) { exported == window ? finish(handle) : void(); });
    KWaylandExtras::exportWindow(window);
#endif
}

void setParentWindow(QWidget &dialog, const QString &handle)
{
    dialog.winId(); // Makes its window.
    KWindowSystem::setMainWindow(dialog.windowHandle(), handle);
}

}
