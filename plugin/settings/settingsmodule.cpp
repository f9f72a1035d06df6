// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/settings/choicestab.h"
#include "plugin/settings/settingsform.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/shellhook.h"
#include "profile/activation/switchrecord.h"
#include "profile/settings/settingsfile.h"
#include "support/error.h"
#include "widgets/controls.h"

#include <KCModule>
#include <KLocalizedString>
#include <KPluginFactory>
#include <QAction>
#include <QCheckBox>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace Scenery
{

/**
 * The page in System Settings.
 *
 * KConfigXT ties the controls to a skeleton that belongs to no file. SettingsFile does the reading and writing, so that a
 * damaged file is never overwritten, and only what was changed here replaces what another program has saved meanwhile.
 */
class SettingsModule : public KCModule
{
    Q_OBJECT

public:
    SettingsModule(QObject *parent, const KPluginMetaData &data)
        : KCModule(parent, data)
    {
        setButtons(Apply | Default);
        auto *layout = new QVBoxLayout(widget());
        layout->addWidget(m_notice);
        layout->addWidget(m_switch);
        m_form = new SettingsForm(m_notice);
        layout->addWidget(m_form, 1);
        addConfig(m_config.get(), m_form);
        connect(m_form->findChild<ChoicesTab *>(), &ChoicesTab::settingsChanged, this, &SettingsModule::load);

        // kcmshell updates its Defaults button only when needsSave changes, and would leave it stale.
        connect(this, &KCModule::representsDefaultsChanged, this, &KCModule::needsSaveChanged);

        m_switch->setObjectName("switch");
        connect(m_switch, &QCheckBox::toggled, this, &SettingsModule::switchToggled);
        m_hook = m_form->findChild<QCheckBox *>("hook");
        connect(m_hook, &QCheckBox::toggled, this, &SettingsModule::noteOwnChanges);
        m_setAside->setObjectName("setAside");
        connect(m_setAside, &QAction::triggered, this, &SettingsModule::setDamagedFileAside, Qt::QueuedConnection);
    }

    void load() override
    {
        SettingsFile file;
        file.config().setLook(lookForNewcomer().value_or(file.config().look()));
        for (KConfigSkeletonItem *item : m_config->items()) {
            const QVariant saved = file.config().findItem(item->name())->property();
            // This is the only way to give an item of any type another default, as an administrator may have.
            // The look has none but the user's own, so that Defaults does not change every picture.
            item->setProperty(item == m_config->lookItem() ? saved : file.defaultValue(item->name()));
            item->swapDefault();
            item->setProperty(saved);
            if (file.isLocked(item->name())) {
                m_form->lock(item->name());
            }
        }
        m_notice->hide();
        m_notice->clearActions();
        if (file.isDamaged()) {
            m_notice->addAction(m_setAside);
        }
        if (!file.warnings().isEmpty()) {
            m_notice->tell(file.warnings().mid(0, mostWarnings).join(u'\n'), file.isDamaged() ? Notice::Error : Notice::Warning);
        }
        m_wasOn = isSwitchedOn();
        m_switch->setChecked(m_wasOn);
        m_hadHook = hasShellHook();
        m_hook->setChecked(m_hadHook);
        unmanagedWidgetChangeState(false);
        KCModule::load();
    }

    void save() override
    {
        const QVariantHash before = values();
        KCModule::save();
        QStringList problems;
        if (m_notice->attempt([&] { problems = apply(before); })) {
            load();
            if (!problems.isEmpty()) {
                m_notice->tell(problems.join(u'\n'), Notice::Warning);
            }
            return;
        }
        // The controls keep the user's changes, which still count as unsaved.
        for (KConfigSkeletonItem *item : m_config->items()) {
            item->setProperty(before[item->name()]);
        }
        widgetChanged();
    }

    void defaults() override
    {
        // Being switched off is stored as icons and backdrops both off, and Defaults leaves the switch as it is.
        const bool off = !m_switch->isChecked() && !drawsAnything();
        KCModule::defaults();
        if (off) {
            setDrawing(false);
        }
    }

private:
    static constexpr int mostWarnings = 5;

    QVariantHash values() const
    {
        QVariantHash values;
        for (const KConfigSkeletonItem *item : m_config->items()) {
            values.insert(item->name(), item->property());
        }
        return values;
    }

    /// Throws Error if the settings cannot be saved. It returns the problems with other programs' files, which stop nothing else.
    QStringList apply(QVariantHash before)
    {
        adoptNewestLook();
        QStringList problems;
        const bool on = m_switch->isChecked();
        if (on && !m_wasOn) {
            problems = switchOn();
            // Switching on may set these, but the page has the last word.
            before.remove(m_config->iconsItem()->name());
            before.remove(m_config->backdropsItem()->name());
        } else if (on && m_config->editor() && !before.value(m_config->editorItem()->name()).toBool()) {
            problems = joinPrograms();
        }
        SettingsFile::change([&](SettingsFile &file) {
            for (const KConfigSkeletonItem *item : m_config->items()) {
                if (item->property() != before.value(item->name())) {
                    file.config().findItem(item->name())->setProperty(item->property());
                }
            }
        });
        if (!on && m_wasOn) {
            problems = switchOff();
        }
        try {
            if (m_hook->isChecked() != m_hadHook) {
                setShellHook(m_hook->isChecked());
            }
        } catch (const Error &error) {
            problems.append(error.message());
        }
        return problems;
    }

    std::array<QCheckBox *, 2> drawingBoxes() const
    {
        return {m_form->findChild<QCheckBox *>("kcfg_icons"), m_form->findChild<QCheckBox *>("kcfg_backdrops")};
    }

    bool drawsAnything() const
    {
        return std::ranges::any_of(drawingBoxes(), &QCheckBox::isChecked);
    }

    void setDrawing(bool on)
    {
        for (QCheckBox *box : drawingBoxes()) {
            box->setChecked(on);
        }
    }

    void switchToggled(bool on)
    {
        if (on && !m_wasOn && !drawsAnything()) {
            setDrawing(true);
        }
        noteOwnChanges();
    }

    void noteOwnChanges()
    {
        unmanagedWidgetChangeState(m_switch->isChecked() != m_wasOn || m_hook->isChecked() != m_hadHook);
    }

    void setDamagedFileAside()
    {
        QString kept;
        if (m_notice->attempt([&] { kept = SettingsFile().resetAll(); })) {
            load();
            if (!kept.isEmpty()) {
                m_notice->tell(i18n("The damaged file was kept as “%1”.", kept), Notice::Information);
            }
        }
    }

    std::unique_ptr<Config> m_config = defaultConfig();
    Notice *m_notice = new Notice;
    QCheckBox *m_switch = new QCheckBox(i18nc("@option:check", "Show Scenery’s icons and backdrops"));
    QAction *m_setAside = new QAction(QIcon::fromTheme(u"edit-reset"_s), i18nc("@action:button", "Set It Aside"), this);
    SettingsForm *m_form = nullptr;
    QCheckBox *m_hook = nullptr;
    bool m_wasOn = false;
    bool m_hadHook = false;
};

}

using Scenery::SettingsModule;
K_PLUGIN_CLASS_WITH_JSON(SettingsModule, "kcm_scenery.json")

#include "settingsmodule.moc"
