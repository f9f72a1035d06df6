// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include <KDirLister>
#include <KDirModel>
#include <KDirOperator>
#include <KFileWidget>
#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QDBusConnection>
#include <QElapsedTimer>
#include <QFileDialog>
#include <QMimeData>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>

using namespace Qt::StringLiterals;

/// An ordinary Qt program that opens file dialogs when it is told to over D-Bus. It knows nothing of Scenery, and is never installed.
class DialogHost : public QObject
{
    Q_OBJECT

public:
    DialogHost()
    {
        QTimer::singleShot(0, this, [this] {
            m_startedAt = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
        });
    }

public Q_SLOTS:
    /// When the event loop began to run, in ms of the steady clock.
    double StartedAt() const
    {
        return m_startedAt;
    }

    QString Variable(const QString &name) const
    {
        return qEnvironmentVariable(qPrintable(name));
    }

    /// Opens a dialog to "open" or "save" a file or to pick a "folder". It gives the ms until a frame shows the listed items.
    double Show(const QString &kind, const QString &folder)
    {
        QElapsedTimer clock;
        clock.start();
        m_chosen.clear();
        m_dialog = new QFileDialog(nullptr, u"Dialog"_s, folder);
        m_dialog->setAttribute(Qt::WA_DeleteOnClose);
        m_dialog->setAcceptMode(kind == "save"_L1 ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
        m_dialog->setFileMode(kind == "folder"_L1     ? QFileDialog::Directory
                                  : kind == "save"_L1 ? QFileDialog::AnyFile
                                                      : QFileDialog::ExistingFile);
        m_dialog->setOption(QFileDialog::ShowDirsOnly, kind == "folder"_L1);
        connect(m_dialog, &QFileDialog::fileSelected, this, [this](const QString &path) { m_chosen = path; });
        m_dialog->open();

        QTimer wake;
        wake.start(20);
        const auto isListed = [] {
            return view() && view()->model()->rowCount() > 0 && (!browser() || browser()->dirLister()->isFinished());
        };
        while (!isListed() && !clock.hasExpired(100'000)) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        if (view()) {
            view()->viewport()->repaint();
        }
        return static_cast<double>(clock.nsecsElapsed()) / 1e6;
    }

    void Place(int x, int y, int width, int height)
    {
        view()->window()->setGeometry(x, y, width, height);
    }

    /// x, y, width and height on the screen.
    QString ViewRect() const
    {
        const QRect rect(view()->viewport()->mapToGlobal(QPoint()), view()->viewport()->size());
        return QString::asprintf("%d %d %d %d", rect.x(), rect.y(), rect.width(), rect.height());
    }

    /// @p mode is a KFile::FileView.
    void SetView(int mode, int iconSize, bool previews)
    {
        browser()->setViewMode(static_cast<KFile::FileView>(mode));
        browser()->setIconSize(iconSize);
        browser()->action(KDirOperator::ShowPreview)->setChecked(previews);
    }

    void Go(const QString &folder)
    {
        browser()->setUrl(QUrl::fromLocalFile(folder), true);
    }

    /// To a share of the whole way.
    void Scroll(double share)
    {
        for (QScrollBar *bar : {view()->horizontalScrollBar(), view()->verticalScrollBar()}) {
            bar->setValue(qRound(share * bar->maximum()));
        }
    }

    void ScrollToCurrent()
    {
        view()->scrollTo(view()->currentIndex(), QAbstractItemView::PositionAtCenter);
    }

    /// As a file manager does. An empty path ends the cut.
    void Cut(const QString &path)
    {
        auto *content = new QMimeData;
        if (!path.isEmpty()) {
            content->setUrls({QUrl::fromLocalFile(path)});
            content->setData(u"application/x-kde-cutselection"_s, "1");
        }
        QGuiApplication::clipboard()->setMimeData(content);
    }

    /// Selects the item in the view, and presses the dialog's button. False if it is not listed.
    bool Choose(const QString &name)
    {
        QAbstractItemView *items = view();
        const QModelIndex found = items->model()->match(items->model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly).value(0);
        if (found.isValid()) {
            // The dialog ignores the selection while its line for the name has the focus.
            items->setFocus();
            items->selectionModel()->setCurrentIndex(found, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
            QTimer::singleShot(0, visible<KFileWidget>()->okButton(), &QPushButton::click);
        }
        return found.isValid();
    }

    /// Whether the first item has a picture that is neither blank nor the theme's, which KIO makes anew for each call.
    bool HasPicture() const
    {
        const auto icon = [] { return view()->model()->index(0, 0).data(Qt::DecorationRole).value<QIcon>(); };
        const QImage picture = icon().pixmap(view()->iconSize()).toImage();
        return icon().cacheKey() == icon().cacheKey() && !picture.isNull() && picture.pixelColor(picture.rect().center()).alpha() > 0;
    }

    void Cancel()
    {
        m_dialog->reject();
    }

    /// As a program does that uses its dialog again.
    void CancelAndKeep()
    {
        m_dialog->setAttribute(Qt::WA_DeleteOnClose, false);
        m_dialog->reject();
        m_kept = m_dialog;
    }

    void DeleteKept()
    {
        delete m_kept;
    }

    /// What the program was given. Empty until the dialog has closed.
    QString Chosen() const
    {
        return m_dialog ? QString() : m_chosen;
    }

    void Quit()
    {
        QTimer::singleShot(200, qApp, &QCoreApplication::quit); // The reply must leave first.
    }

private:
    template<typename Wanted>
    static Wanted *visible(const char *className = nullptr)
    {
        for (QWidget *widget : QApplication::allWidgets()) {
            if (auto *found = qobject_cast<Wanted *>(widget); found && found->isVisible() && (!className || found->inherits(className))) {
                return found;
            }
        }
        return nullptr;
    }

    static KDirOperator *browser()
    {
        return visible<KDirOperator>();
    }

    static QAbstractItemView *view()
    {
        return browser() ? browser()->view() : visible<QAbstractItemView>("KFileTreeView");
    }

    QPointer<QFileDialog> m_dialog;
    QPointer<QFileDialog> m_kept;
    QString m_chosen;
    double m_startedAt = 0;
};

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    QCoreApplication::setQuitLockEnabled(false);
    DialogHost host;
    QWidget window;
    window.setGeometry(0, 0, 1, 1);
    window.show();
    QDBusConnection::sessionBus().registerObject(u"/host"_s, &host, QDBusConnection::ExportAllSlots);
    QDBusConnection::sessionBus().registerService(u"org.kde.dialoghost-%1"_s.arg(QCoreApplication::applicationPid()));
    return QApplication::exec();
}

#include "dialoghost.moc"
