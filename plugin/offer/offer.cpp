// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/offer/offer.h"

#include "profile/activation/newcomer.h"
#include "support/backgroundwork.h"
#include "support/installpaths.h"
#include "support/threads.h"

#include <KLocalizedString>
#include <KMessageWidget>
#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QPointer>
#include <QProcess>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void tellOutcome(KMessageWidget *message, const QString &problem)
{
    message->setMessageType(problem.isEmpty() ? KMessageWidget::Positive : KMessageWidget::Error);
    message->setText(problem.isEmpty() ? i18n("Scenery is on. You can change its look, or switch it off, in System Settings.")
                                       : i18n("Scenery could not be switched on: %1", problem));
}

/// Gives what went wrong. In a process of its own, because it uses parts of KIO that Dolphin's other threads may not.
QString runEnable()
{
    // A prefix in the home folder need not be on the PATH of a graphical session.
    const QString found = QStandardPaths::findExecutable(u"scenery"_s);
    QProcess process;
    process.start(found.isEmpty() ? QStringLiteral(SCENERY_BINDIR "/scenery") : found, {u"enable"_s});
    if (process.waitForFinished() && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0) {
        return {};
    }
    const QString complaint = QString::fromUtf8(process.readAllStandardError()).trimmed().section(u'\n', -1);
    return complaint.isEmpty() ? process.errorString() : complaint;
}

void acceptOffer(const QPointer<KMessageWidget> &message, BackgroundWork &background, const std::function<void()> &switchedOn)
{
    background.start([message, switchedOn] {
        const QString problem = runEnable();
        postTo(QCoreApplication::instance(), [=] {
            switchedOn();
            if (message) {
                tellOutcome(message, problem);
            }
        });
    });
}

void showOffer(QBoxLayout *layout, BackgroundWork &background, const std::function<void()> &switchedOn)
{
    auto *message = new KMessageWidget(i18n("Scenery can give files and folders icons of their own, also in file dialogs, on the "
                                            "desktop and in Kate. Its switch is in System Settings too."));
    message->setObjectName("sceneryOffer");
    message->setMessageType(KMessageWidget::Information);
    message->setPosition(KMessageWidget::Header);
    message->setTextFormat(Qt::PlainText);
    message->setWordWrap(true);

    auto *accept = new QAction(QIcon::fromTheme(u"dialog-ok"_s), i18nc("@action:button", "Switch On"), message);
    accept->setObjectName("scenerySwitchOn");
    const auto onAccept = [message, &background, switchedOn] {
        message->clearActions();
        acceptOffer(message, background, switchedOn);
    };
    // Queued, because the button that was pressed goes with its action.
    QObject::connect(accept, &QAction::triggered, message, onAccept, Qt::QueuedConnection);
    message->addAction(accept);
    QObject::connect(message, &KMessageWidget::hideAnimationFinished, message, &QObject::deleteLater);

    layout->insertWidget(0, message);
    message->show();
}

}

void offerToSwitchOn(QWidget *view, BackgroundWork &background, const std::function<void()> &switchedOn)
{
    static bool asked = false;
    const QPointer layout = qobject_cast<QBoxLayout *>(view->layout());
    if (!layout || std::exchange(asked, true)) {
        return;
    }
    background.start([layout, &background, switchedOn] {
        if (claimOffer()) {
            postTo(QCoreApplication::instance(), [layout, &background, switchedOn] {
                if (layout) {
                    showOffer(layout, background, switchedOn);
                }
            });
        }
    });
}

}
