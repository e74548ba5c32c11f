import type { ReactNode } from 'react';

const PATHS = {
  search: 'M9 15a6 6 0 1 0 0-12 6 6 0 0 0 0 12Zm4.5-1.5L17 17',
  close: 'm5 5 10 10M15 5 5 15',
  plus: 'M10 5v10M5 10h10',
  filter: 'M3 5h14M6 10h8M8.5 15h3',
  grid: 'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z',
  table: 'M3 5h14M3 10h14M3 15h14',
  link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  check: 'm4 10.5 4 4 8-9',
  bookmark: 'M5.5 3h9v14L10 13.5 5.5 17z',
  bell: 'M4 14h12l-1.5-2.5V8a4.5 4.5 0 0 0-9 0v3.5zM8.5 17h3',
  download: 'M10 3v10m-4-4 4 4 4-4M4 17h12',
  left: 'm12 4-6 6 6 6',
  right: 'm8 4 6 6-6 6',
  outside: 'M7 5h8v8M15 5 5 15',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
