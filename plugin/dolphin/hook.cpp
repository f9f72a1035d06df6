// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "plugin/dolphin/backdroppainter.h"
#include "plugin/dolphin/badgeprovider.h"
#include "plugin/dolphin/itemrefresher.h"
#include "plugin/dolphin/pane.h"
#include "plugin/items/itemdresser.h"
#include "plugin/offer/offer.h"
#include "plugin/signs/signs.h"
#include "profile/activation/activation.h"
#include "profile/store/changewatcher.h"
#include "support/backgroundwork.h"
#include "support/guard.h"
#include "support/threads.h"
#include "thumbnailer/hostscheme.h"

#include <KIO/PreviewJob>
#include <KIconLoader>
#include <KOverlayIconPlugin>
#include <QApplication>
#include <QDBusConnection>
#include <QScopedValueRollback>
#include <QThread>
#include <QWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{

/**
 * Scenery's way into Dolphin, which loads every overlay plugin into its own process. Beyond badges, which is what such a
 * plugin is for, it finds each view as it is made and gives it a backdrop and full icons. In any other application it does nothing.
 */
class Hook : public KOverlayIconPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.kde.overlayicon.scenery")
    Q_CLASSINFO("D-Bus Interface", "org.kde.scenery.Hook1")

public:
    Hook()
    {
        connect(&m_badges, &BadgeProvider::changed, this, [this](const QUrl &url) { Q_EMIT overlaysChanged(url, {}); });
        connect(qApp, &QCoreApplication::aboutToQuit, this, &Hook::stop);
        connect(KIconLoader::global(), &KIconLoader::iconChanged, this, &Hook::refreshItems); // The type marks are the theme's.
        qApp->installEventFilter(this);
        QDBusConnection::sessionBus().registerObject(Bus::hookPath, this, QDBusConnection::ExportScriptableSlots);
        watchChoices();
        followScheme();
        followInstalledPreviewers();
    }

    QStringList getOverlays(const QUrl &url) override
    {
        QString badge;
        logFailure([&] {
            const QList<Pane *> listing = m_badges.panesListing(url);
            for (const Pane *pane : listing.isEmpty() ? m_panes.values() : listing) {
                if (ItemRefresher *refresher = m_refreshers.value(pane->view())) {
                    refresher->noteAsked(url);
                }
            }
            badge = m_panes.isEmpty() ? QString() : m_badges.badgeFor(url, listing);
        });
        return badge.isEmpty() ? QStringList() : QStringList{badge};
    }

public Q_SLOTS:
    Q_SCRIPTABLE QVariantMap Status() const
    {
        QString problem;
        QString itemProblem;
        for (const Pane *pane : m_panes) {
            problem = problem.isEmpty() ? pane->problem() : problem;
            itemProblem = itemProblem.isEmpty() ? pane->itemProblem() : itemProblem;
        }
        return {
            {u"problem"_s, problem.isEmpty() ? Pane::unknownViewProblem(m_panes.values()) : problem},
            {u"itemProblem"_s, itemProblem},
            {u"missingSigns"_s, m_signs.missingParts()},
            {u"application"_s, QString(QCoreApplication::applicationName() + u' ' + QCoreApplication::applicationVersion())},
            {u"views"_s, static_cast<int>(m_painters.size())},
            {u"tilesFromService"_s, m_tiles.tilesFromService()},
            {u"tilesDrawnHere"_s, m_tiles.tilesDrawnHere()},
        };
    }

protected:
    /// Every event of the application passes here.
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ChildAdded && !m_adopting && Pane::isView(watched) && !m_panes.contains(watched)) {
            const QScopedValueRollback guard(m_adopting, true); // The pane is a child too.
            adopt(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::ApplicationPaletteChange && watched == qApp) {
            QMetaObject::invokeMethod(this, &Hook::followScheme, Qt::QueuedConnection);
        }
        return false;
    }

private:
    static constexpr int exitTimeoutMs = 2000;

    void adopt(QWidget *view)
    {
        auto *pane = new Pane(view);
        m_panes.insert(view, pane);
        m_badges.watch(pane);
        connect(pane, &QObject::destroyed, this, [this, view] {
            m_panes.remove(view);
            m_painters.remove(view);
            m_refreshers.remove(view);
            m_dressers.remove(view);
        });
        connect(pane, &Pane::ready, this, [this, view, pane] {
            m_refreshers.insert(view, new ItemRefresher(pane));
            m_painters.insert(view, new BackdropPainter(pane, &m_tiles));
            m_painters[view]->reload(m_settings);
            if (pane->itemProblem().isEmpty()) {
                m_dressers.insert(view, new ItemDresser(pane, &m_orders));
                m_dressers[view]->reload();
            }
            offerToSwitchOn(view, m_background, &Pane::reloadPreviewerList);
        });
    }

    void watchChoices()
    {
        m_watcher->moveToThread(m_watching);
        const auto pass = [this] {
            logFailure([this] { postTo(this, [this, settings = *currentSettings(), pins = currentIconPins()] { take(settings, pins); }); });
        };
        connect(m_watching, &QThread::started, m_watcher, [this, pass] {
            logFailure([this] { m_watcher->start(); });
            pass();
        });
        connect(m_watcher, &ChangeWatcher::changed, m_watcher, pass);
        connect(m_watching, &QThread::finished, m_watcher, &QObject::deleteLater);
        m_watching->start();
    }

    void take(const Settings &settings, const IconPins &pins)
    {
        m_settings = settings;
        m_pins = pins;
        m_badges.setChoices(settings, pins);
        m_signs.setChoices(settings, pins);
        m_tiles.forgetAll();
        for (BackdropPainter *painter : std::as_const(m_painters)) {
            painter->reload(settings);
        }
        refreshItems();
    }

    /// Icons have an outline that suits the scheme.
    void followScheme()
    {
        const QPalette palette = QApplication::palette();
        m_dark = isDarkScheme(fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
                              fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()));
        m_badges.setDark(m_dark);
        if (!m_watcher) {
            return;
        }
        // In the watcher's thread, which keeps two changes in their order.
        postTo(m_watcher, [this, dark = m_dark] {
            logFailure([&] { publishScheme(dark); });
            postTo(this, [this] { refreshItems(); });
        });
    }

    void followInstalledPreviewers()
    {
        m_background.start([this, defaults = KIO::PreviewJob::defaultPlugins()] {
            if (addNewPreviewers(defaults)) {
                postTo(this, &Pane::reloadPreviewerList);
            }
        });
    }

    void refreshItems()
    {
        m_orders.reload(m_settings, m_pins, m_dark);
        for (ItemDresser *dresser : std::as_const(m_dressers)) {
            dresser->reload();
        }
        for (ItemRefresher *refresher : std::as_const(m_refreshers)) {
            refresher->refreshAll();
        }
    }

    void stop()
    {
        qApp->removeEventFilter(this);
        m_watching->quit();
        m_background.stop();
        m_orders.stop();
        if (m_watching->wait(exitTimeoutMs)) {
            delete m_watching;
        }
    }

    /// All off until the watcher has read them.
    Settings m_settings;
    IconPins m_pins;
    QThread *m_watching = new QThread;
    QPointer<ChangeWatcher> m_watcher = new ChangeWatcher;
    BackgroundWork m_background;
    TileSource m_tiles{m_background};
    BadgeProvider m_badges{m_background};
    ItemOrders m_orders;
    Signs m_signs{m_background};
    QHash<const QObject *, Pane *> m_panes;
    QHash<const QObject *, BackdropPainter *> m_painters;
    QHash<const QObject *, ItemRefresher *> m_refreshers;
    QHash<const QObject *, ItemDresser *> m_dressers;
    bool m_dark = false;
    bool m_adopting = false;
};

}

#include "hook.moc"
