// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/choicesmonitor.h"

#include "color/contrast.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "profile/choices/changewatcher.h"
#include "support/guard.h"
#include "support/threads.h"
#include "thumbnailer/folders/album.h"
#include "thumbnailer/hostscheme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QPointer>
#include <QThread>

namespace Scenery
{

ChoicesMonitor::ChoicesMonitor()
    : m_thread(new QThread)
    , m_watcher(new ChangeWatcher)
{
    const auto pass = [watcher = m_watcher, self = QPointer(this)] {
        postTo(qGuiApp, [self, choices = watcher->choices()] {
            if (self) {
                const bool wasOff = self->m_read && !self->m_read->settings.drawsAnything();
                self->m_read = choices;
                if (wasOff && self->m_thread) {
                    self->followPalette();
                }
                self->publish();
            }
        });
    };
    connect(m_watcher, &ChangeWatcher::changed, m_watcher, pass);
    connect(m_thread, &QThread::finished, m_watcher, &QObject::deleteLater);
    m_watcher->moveToThread(m_thread);
    m_thread->setObjectName(ownThreadName);
    m_thread->start();
    postTo(m_watcher, meetProfile); // Before the note of the scheme, which is a trace.
    postTo(m_watcher, prepareForAlbums);
    followPalette();
    postTo(m_watcher, [watcher = m_watcher, pass] {
        logFailure([watcher] { watcher->start(); });
        pass();
    });
    qGuiApp->installEventFilter(this);
}

ChoicesMonitor::~ChoicesMonitor()
{
    stop();
}

void ChoicesMonitor::stop()
{
    if (QThread *thread = std::exchange(m_thread, nullptr)) {
        thread->requestInterruption();
        thread->quit();
        waitForThreads({thread});
    }
}

bool ChoicesMonitor::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::ApplicationPaletteChange && watched == qGuiApp && m_thread) {
        followPalette();
    }
    return false;
}

/// KIO's workers are told first, so that the previews that the host then asks for suit the new colors.
void ChoicesMonitor::followPalette()
{
    const QPalette palette = QGuiApplication::palette();
    const bool dark = isDarkScheme(fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
                                   fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()));
    postTo(m_watcher, [self = QPointer(this), dark] {
        // While Scenery is off it leaves no trace, so that a newcomer stays one.
        logFailure([dark] { isSwitchedOn() ? publishScheme(dark) : void(); });
        postTo(qGuiApp, [self, dark] {
            if (self) {
                self->m_dark = dark;
                self->publish();
            }
        });
    });
}

void ChoicesMonitor::publish()
{
    if (!m_read) {
        return;
    }
    Choices choices = *m_read;
    choices.theme.dark = m_dark;
    choices.revision = m_published.revision;
    if (choices != m_published) {
        ++choices.revision;
        m_published = choices;
        Q_EMIT changed(std::make_shared<const Choices>(std::move(choices)));
    }
}

}
