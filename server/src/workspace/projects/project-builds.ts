import { named, type Layer } from './choice';
import { COMMON_PLATFORMS } from './delphi/platforms';
import type { Environment } from './environment';
import type { Build, Project } from './project';
import { DESKTOPS, type Target } from './target';

/** The builds of a project, under settings that may name a configuration and a target. */
export class ProjectBuilds {
  constructor(
    private readonly environment: Environment,
    private readonly layers: readonly Layer[],
  ) {}

  /** The named configuration if the project has it, and otherwise its active one. */
  configurationOf({ configurations }: Project): string | undefined {
    const wanted = named(this.layers, 'configuration')?.value.toLowerCase();
    return configurations.find((name) => name.toLowerCase() === wanted) ?? configurations[0];
  }

  /** Says so when a configuration is named that the project lacks. */
  checkConfiguration(project: Project): void {
    const wanted = named(this.layers, 'configuration')?.value;
    const used = this.configurationOf(project);
    if (!wanted || !used || used.toLowerCase() === wanted.toLowerCase()) return;
    this.environment.problems.reportUnknownConfiguration(project.file, wanted, project.configurations);
  }

  usual(project: Project): Build {
    return this.buildIn(project, this.configurationOf(project));
  }

  inOtherConfigurations(project: Project): Build[] {
    const others = project.configurations.filter((name) => name !== this.configurationOf(project));
    return others.map((configuration) => this.buildIn(project, configuration));
  }

  forOtherSystems(project: Project): Build[] {
    const usual = this.usual(project);
    const targets: readonly Target[] = project.tool === 'delphi' ? COMMON_PLATFORMS : DESKTOPS;
    return targets
      .filter(({ os }) => os !== usual.target.os)
      .map((target) => this.buildIn(project, usual.configuration, target));
  }

  private buildIn(project: Project, configuration: string | undefined, target?: Target): Build {
    const { environment } = this;
    const partial = target ?? environment.namedTarget(this.layers) ?? project.targetIn(configuration);
    const complete = project.tool === 'delphi' ? environment.delphiTarget(partial) : environment.fpcTarget(partial);
    return { project, configuration, target: complete };
  }
}
